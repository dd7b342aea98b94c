//! An Embassy task on a Raspberry Pi Pico, which sleeps until the page needs an update or a key comes.
//!
//! The circuit is that of `docs/wiring.md`. Each wait for the controller goes through the timer, so
//! other tasks run meanwhile, and a byte takes several times as long as in the blocking firmware.
#![no_std]
#![no_main]

use core::future::pending;

use embassy_executor::Spawner;
use embassy_futures::select::{select, select3};
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_sync::blocking_mutex::raw::CriticalSectionRawMutex;
use embassy_sync::channel::Channel;
use embassy_time::{Delay, Instant, Timer};
use panic_halt as _;
use static_cell::ConstStaticCell;
use t6963c_ui::driver::bus::{OutputPins, WriteOnly};
use t6963c_ui::driver::{self, AsyncDriver};
use t6963c_ui::prelude::*;

static UI: ConstStaticCell<Ui> = ConstStaticCell::new(Ui::new());
static KEYS: Channel<CriticalSectionRawMutex, (Key, Millis), 16> = Channel::new();

struct Lamp {
    brightness: NumberEditor<()>,
    saved: Toast,
}

impl Page for Lamp {
    type Action = ();

    fn visit(&mut self, tree: &mut Tree) {
        tree.add(&mut self.brightness);
        tree.add(&mut self.saved);
    }
}

fn now() -> Millis {
    Millis(Instant::now().as_millis() as u32)
}

/// Sleeps until `due`, or for ever if nothing is due.
async fn sleep_until(due: Option<Millis>) {
    let now = now();
    match due {
        Some(due) if now.has_reached(due) => {}
        Some(due) => Timer::after_millis(due.since(now).into()).await,
        None => pending().await,
    }
}

#[embassy_executor::task]
async fn knob(mut a: Input<'static>, mut b: Input<'static>, mut button: Input<'static>) {
    let mut encoder = Encoder::new();
    let mut switch = Switch::new(Key::Enter).long_press(Key::Back);
    loop {
        let now = now();
        let (a_high, b_high, released) = (a.is_high(), b.is_high(), button.is_high());
        let keys = [encoder.sample(a_high, b_high), switch.sample(!released, now)];
        for key in keys.into_iter().flatten() {
            KEYS.send((key, now)).await;
        }
        let contacts = select(leaves(&mut a, a_high), leaves(&mut b, b_high));
        select3(contacts, leaves(&mut button, released), sleep_until(switch.next_sample())).await;
    }
}

/// Waits for the other level. Unlike an edge, that cannot slip by just after a sample.
async fn leaves(pin: &mut Input<'_>, high: bool) {
    if high { pin.wait_for_low().await } else { pin.wait_for_high().await }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let wr = Output::new(chip.PIN_9, Level::High);
    let cd = Output::new(chip.PIN_8, Level::Low);
    let mut rst = Output::new(chip.PIN_10, Level::Low);
    let mut bias = Output::new(chip.PIN_14, Level::Low);
    let data = OutputPins([
        Output::new(chip.PIN_0, Level::Low),
        Output::new(chip.PIN_1, Level::Low),
        Output::new(chip.PIN_2, Level::Low),
        Output::new(chip.PIN_3, Level::Low),
        Output::new(chip.PIN_4, Level::Low),
        Output::new(chip.PIN_5, Level::Low),
        Output::new(chip.PIN_6, Level::Low),
        Output::new(chip.PIN_7, Level::Low),
    ]);
    let a = Input::new(chip.PIN_11, Pull::Up);
    let b = Input::new(chip.PIN_12, Pull::Up);
    let button = Input::new(chip.PIN_13, Pull::Up);
    driver::reset(&mut rst, &mut Delay).expect("these pins cannot fail");
    spawner.spawn(knob(a, b, button).expect("it is spawned once"));

    let bus = WriteOnly::new(data, cd, wr, Delay);
    let mut display = AsyncDriver::new(Driver::new(bus, Panel::PACIFIC_240128), Delay);
    let ui = UI.take();
    let mut page = Lamp {
        brightness: NumberEditor::new((), "Brightness", Number::new(0..=100).unit("%")),
        saved: Toast::new(),
    };
    loop {
        let is_running = ui.update_async(&mut page, now(), &mut display).await.is_ok();
        bias.set_level(is_running.into());

        select(KEYS.ready_to_receive(), sleep_until(ui.next_update())).await;
        while let Ok((key, at)) = KEYS.try_receive() {
            if ui.handle_at(&mut page, key, at).is_some() {
                page.saved.show("Saved");
            }
        }
    }
}
