//! Runs the six fuller scenes with a plain frame buffer, and reports the instructions per update.
//! It is a program of its own, since embedded-graphics is a third slower in one that draws on two
//! kinds of target.
#![no_std]
#![no_main]

use qemu::Sink;
use qemu::frame_buffer::{self, Frame};
use t6963c_ui::prelude::*;
use t6963c_ui_apps::scenes::{self, AxesScene, Drawing, LogScene, Scene, TrendsScene};

fn without_the_toolkit(frame: &mut Frame, display: &mut Driver<Sink>) {
    let mut run = |name, updates, draw: &mut dyn FnMut(&mut Frame, u32)| {
        qemu::report_mean(name, updates, |n| {
            frame_buffer::show(frame, display, &mut |frame| draw(frame, n))
        });
    };
    run(scenes::Scope::NAME, scenes::Scope::UPDATES, &mut frame_buffer::sketch::<scenes::Scope>());
    run(
        scenes::Spectrum::NAME,
        scenes::Spectrum::UPDATES,
        &mut frame_buffer::sketch::<scenes::Spectrum>(),
    );
    run(
        scenes::Profile::NAME,
        scenes::Profile::UPDATES,
        &mut frame_buffer::sketch::<scenes::Profile>(),
    );
    run(AxesScene::NAME, AxesScene::UPDATES, &mut frame_buffer::axes);
    run(TrendsScene::NAME, TrendsScene::UPDATES, &mut frame_buffer::trends());
    run(LogScene::NAME, LogScene::UPDATES, &mut frame_buffer::log);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut FRAME: Frame = Frame::BLANK;
    static mut DISPLAY: Driver<Sink> = qemu::DISPLAY;

    qemu::start_counter();
    qemu::print(b"[Frame buffer]\n");
    without_the_toolkit(FRAME, DISPLAY);
    qemu::exit(true)
}
