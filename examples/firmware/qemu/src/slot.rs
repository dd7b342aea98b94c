//! Any scene in one place, and behind one type.

use core::mem::MaybeUninit;

use t6963c_ui::prelude::*;
use t6963c_ui_apps::scenes::Scene;

/// Room for one page at a time.
pub struct Slot<const WORDS: usize>(MaybeUninit<[u32; WORDS]>);

impl<const WORDS: usize> Slot<WORDS> {
    /// It takes no flash.
    pub const EMPTY: Self = Self(MaybeUninit::uninit());

    /// Builds a scene in it. The stack that this takes is free again before the scene runs.
    #[inline(never)]
    pub fn load<S: Scene>(&mut self) -> &mut S {
        const { assert!(size_of::<S>() <= 4 * WORDS && align_of::<S>() <= 4) };
        // SAFETY: the slot is large and aligned enough, and stays borrowed while the scene lives.
        unsafe { &mut *self.0.as_mut_ptr().cast::<MaybeUninit<S>>() }.write(S::new())
    }
}

/// Any scene, so that one copy of the code serves them all.
pub trait AnyScene {
    /// As [`Page::visit`].
    fn visit(&mut self, tree: &mut Tree);
    /// As [`Scene::step`].
    fn step(&mut self, n: u32);
}

impl<S: Scene> AnyScene for S {
    fn visit(&mut self, tree: &mut Tree) {
        Page::visit(self, tree);
    }

    fn step(&mut self, n: u32) {
        Scene::step(self, n);
    }
}

impl Page for &mut dyn AnyScene {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        AnyScene::visit(*self, tree);
    }
}
