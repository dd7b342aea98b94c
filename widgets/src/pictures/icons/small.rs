//! Icons for a line of text: 7 dots high, and at most two cells wide. The top row is blank, so
//! that they stand clear of a reversed bar's edge.

use super::pack::{icon, levels, pack};
use crate::pictures::icon::Icon;

/// A full battery.
pub const BATTERY: Icon = BATTERY_LEVELS[4];

/// A battery with 0 to 4 quarters of its charge.
#[rustfmt::skip]
pub const BATTERY_LEVELS: [Icon; 5] = levels!([
    "...........",
    "##########.",
    "#11223344#.",
    "#11223344##",
    "#11223344##",
    "#11223344#.",
    "##########.",
]);

/// A strong signal.
pub const SIGNAL: Icon = SIGNAL_LEVELS[4];

/// A signal of 0 to 4 bars.
#[rustfmt::skip]
pub const SIGNAL_LEVELS: [Icon; 5] = levels!([
    "...........",
    ".........44",
    "......33.44",
    "......33.44",
    "...22.33.44",
    "11.22.33.44",
    "##.##.##.##",
]);

/// A fan at rest.
#[rustfmt::skip]
pub const FAN: Icon = icon!([
    ".......",
    "..###..",
    "..###..",
    "...#...",
    ".##.##.",
    "###.###",
    "##...##",
]);

/// A fan that turns. Its frames last long enough for a slow LCD to show them.
pub const FAN_TURNING: Icon = Icon::animated(&[FAN, FAN_TURNED], 250);

#[rustfmt::skip]
const FAN_TURNED: Icon = icon!([
    ".......",
    "##...##",
    "###.###",
    ".##.##.",
    "...#...",
    "..###..",
    "..###..",
]);

/// Heat rising from a plate.
#[rustfmt::skip]
pub const HEATER: Icon = icon!([
    ".........",
    ".#..#..#.",
    "#..#..#..",
    ".#..#..#.",
    "#..#..#..",
    ".........",
    "#########",
]);

/// A padlock.
#[rustfmt::skip]
pub const LOCK: Icon = icon!([
    ".......",
    "..###..",
    ".#...#.",
    ".#...#.",
    "#######",
    "###.###",
    "#######",
]);

/// A bell.
#[rustfmt::skip]
pub const BELL: Icon = icon!([
    ".......",
    "...#...",
    "..###..",
    ".#####.",
    ".#####.",
    "#######",
    "...#...",
]);

/// A triangle with an exclamation mark.
#[rustfmt::skip]
pub const WARNING: Icon = icon!([
    "...........",
    "....###....",
    "...##.##...",
    "..###.###..",
    "..#######..",
    ".####.####.",
    "###########",
]);

/// A triangle that points right.
#[rustfmt::skip]
pub const PLAY: Icon = icon!([
    "......",
    "##....",
    "####..",
    "######",
    "######",
    "####..",
    "##....",
]);

/// Two bars.
#[rustfmt::skip]
pub const PAUSE: Icon = icon!([
    "......",
    "##..##",
    "##..##",
    "##..##",
    "##..##",
    "##..##",
    "##..##",
]);

/// A square.
#[rustfmt::skip]
pub const STOP: Icon = icon!([
    "......",
    "######",
    "######",
    "######",
    "######",
    "######",
    "######",
]);

/// A memory card.
#[rustfmt::skip]
pub const CARD: Icon = icon!([
    ".......",
    "..#####",
    ".##.#.#",
    "###.#.#",
    "#######",
    "#######",
    "#######",
]);

/// The USB trident.
#[rustfmt::skip]
pub const USB: Icon = icon!([
    "...........",
    ".....###...",
    "##..#....#.",
    "###########",
    "##...#...#.",
    "......###..",
    ".......##..",
]);
