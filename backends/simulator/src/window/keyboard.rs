//! What the keyboard and mouse mean.

use embedded_graphics::prelude::Point;
use embedded_graphics_simulator::SimulatorEvent;
use embedded_graphics_simulator::sdl2::{Keycode, Mod, MouseButton};
use t6963c_ui_core::Key;

pub(super) const HELP: [&str; 2] = [
    "Arrows, Enter, Esc: keys   Wheel, right click: encoder   Click: tap   F1-F4: soft keys",
    "F5/F6: inspector view   F7: screenshot   F8: start/stop GIF   PgUp/PgDn: zoom",
];

pub(super) enum Request {
    /// A key, so many times.
    Press(Key, u32),
    Click(Point),
    View(isize),
    Zoom(i32),
    Screenshot,
    Film,
}

pub(super) fn request(event: SimulatorEvent) -> Option<Request> {
    let key = match event {
        // The window reports Escape as this. Being closed is noticed apart.
        SimulatorEvent::Quit => Key::Back,
        SimulatorEvent::MouseWheel { scroll_delta: Point { y, .. }, .. } => {
            return Some(Request::Press(
                if y < 0 { Key::Clockwise } else { Key::Anticlockwise },
                y.unsigned_abs(),
            ));
        }
        SimulatorEvent::MouseButtonDown { mouse_btn: MouseButton::Left, point } => {
            return Some(Request::Click(point));
        }
        SimulatorEvent::MouseButtonDown {
            mouse_btn: MouseButton::Middle | MouseButton::Right,
            ..
        } => Key::Enter,
        SimulatorEvent::KeyDown { keycode, keymod, .. } => match keycode {
            Keycode::Up => Key::Up,
            Keycode::Down => Key::Down,
            Keycode::Left => Key::Left,
            Keycode::Right => Key::Right,
            Keycode::Return | Keycode::KpEnter => Key::Enter,
            Keycode::Backspace => Key::Back,
            Keycode::Space => Key::Char(' '),
            Keycode::F1 => Key::Soft(0),
            Keycode::F2 => Key::Soft(1),
            Keycode::F3 => Key::Soft(2),
            Keycode::F4 => Key::Soft(3),
            Keycode::F5 => return Some(Request::View(-1)),
            Keycode::F6 => return Some(Request::View(1)),
            Keycode::F7 => return Some(Request::Screenshot),
            Keycode::F8 => return Some(Request::Film),
            Keycode::PageUp => return Some(Request::Zoom(1)),
            Keycode::PageDown => return Some(Request::Zoom(-1)),
            // SDL names a key by its character, which for a letter is the capital.
            _ => {
                let character: char = keycode.name().trim_start_matches("Keypad ").parse().ok()?;
                Key::Char(if keymod.intersects(Mod::LSHIFTMOD | Mod::RSHIFTMOD) {
                    character
                } else {
                    character.to_ascii_lowercase()
                })
            }
        },
        _ => return None,
    };
    Some(Request::Press(key, 1))
}
