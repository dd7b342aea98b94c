//! Plays scripts on a simulator, with or without a camera.

use t6963c_ui_core::{Memory, Page};

use crate::animation::{Animation, Camera};
use crate::error::Error;
use crate::script::{Script, Step};
use crate::simulator::Simulator;

/// How often a page is updated while simulated time passes.
const TICK_MS: u32 = 50;
/// How long an animation shows each key's result.
const KEY_MS: u32 = 450;

impl<P: Page, M: Memory> Simulator<P, M> {
    /// Plays a script, and returns the actions that it caused. Keys take no time.
    pub fn play(&mut self, script: &Script) -> Result<Vec<P::Action>, Error> {
        self.settle()?;
        let mut actions = Vec::new();
        for &step in &script.0 {
            match step {
                Step::Press(key) => {
                    actions.extend(self.handle(key));
                    self.settle()?;
                }
                Step::Wait(milliseconds) => self.wait(milliseconds, None)?,
            }
        }
        Ok(actions)
    }

    /// Plays a script at the pace of a person, and films it.
    pub fn film(&mut self, script: &Script) -> Result<Animation, Error> {
        self.settle()?;
        let mut camera = self.camera()?;
        self.wait(KEY_MS, Some(&mut camera))?;
        for &step in &script.0 {
            let milliseconds = match step {
                Step::Press(key) => {
                    self.handle(key);
                    KEY_MS
                }
                Step::Wait(milliseconds) => milliseconds,
            };
            self.wait(milliseconds, Some(&mut camera))?;
        }
        camera.finish()
    }

    fn wait(&mut self, milliseconds: u32, mut camera: Option<&mut Camera>) -> Result<(), Error> {
        for passed in (0..milliseconds).step_by(TICK_MS as usize) {
            let tick = TICK_MS.min(milliseconds - passed);
            self.set_clock(self.now().plus(tick));
            self.try_update()?;
            if let Some(camera) = &mut camera {
                camera.show(self.seen(), tick)?;
            }
        }
        Ok(())
    }
}
