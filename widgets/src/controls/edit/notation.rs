//! Values that are written as several numbers, such as 2026-12-23. Each is one `i32` at rest, and
//! every `i32` within its bounds is valid, so that a menu can store and check it like a number.

use core::fmt::Debug;
use core::net::Ipv4Addr;
use core::ops::RangeInclusive;
use core::panic::RefUnwindSafe;
use core::time::Duration;

use super::bounds::Bounds;
use super::calendar::{Date, TimeOfDay, days_in};
use super::typed::power_of_ten;

const MOST_PARTS: usize = 8;
const HOUR: i32 = 3600;

/// The parts of a value, counted from the right, so that leading ones can be left out.
pub(super) type Numbers = [u16; MOST_PARTS];

/// How the digits of the parts show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    /// With leading zeros.
    Padded,
    /// With leading zeros only during an edit.
    Bare,
    /// Masked, but for the one that the knob is choosing.
    Secret,
}

/// How a value is split into parts.
pub(crate) trait Notation: Debug + Sync + RefUnwindSafe {
    /// The digits of each part that values within `bounds` need, from the right.
    fn widths(&self, bounds: Bounds) -> &'static [u8];

    fn separator(&self) -> Option<char>;

    fn style(&self) -> Style {
        Style::Padded
    }

    fn split(&self, value: i32) -> Numbers;

    fn join(&self, numbers: &Numbers) -> i32;

    /// What part `index` can be, given those to its left.
    fn range(&self, index: usize, numbers: &Numbers) -> RangeInclusive<u16>;

    /// The parts of the first and the last value.
    fn ends(&self, bounds: Bounds) -> (Numbers, Numbers) {
        (self.split(bounds.min()), self.split(bounds.max()))
    }
}

fn from_the_right(parts: &[i32]) -> Numbers {
    let mut numbers = Numbers::default();
    for (number, &part) in numbers.iter_mut().zip(parts) {
        *number = part as u16;
    }
    numbers
}

/// A time of day without its seconds, as seconds since midnight.
#[derive(Debug)]
pub(crate) struct Clock;

impl Clock {
    pub(crate) const BOUNDS: Bounds = Bounds::new(0..=TimeOfDay::LAST.to_seconds());
}

impl Notation for Clock {
    fn widths(&self, _: Bounds) -> &'static [u8] {
        &[2, 2]
    }

    fn separator(&self) -> Option<char> {
        Some(':')
    }

    fn split(&self, seconds: i32) -> Numbers {
        from_the_right(&[seconds / 60 % 60, seconds / HOUR])
    }

    fn join(&self, &[minutes, hours, ..]: &Numbers) -> i32 {
        i32::from(hours) * HOUR + i32::from(minutes) * 60
    }

    fn range(&self, index: usize, _: &Numbers) -> RangeInclusive<u16> {
        if index == 0 { 0..=59 } else { 0..=23 }
    }
}

/// Hours, minutes and seconds, as seconds. Bounds of less than an hour leave the hours out.
#[derive(Debug)]
pub(crate) struct Span;

impl Span {
    const MOST_HOURS: u16 = 9999;

    /// The whole seconds of `duration`, or as many as can be written.
    pub(crate) const fn seconds(duration: Duration) -> i32 {
        let most = (Self::MOST_HOURS as i32 + 1) * HOUR - 1;
        if duration.as_secs() > most as u64 { most } else { duration.as_secs() as i32 }
    }

    pub(crate) const fn duration(seconds: i32) -> Duration {
        Duration::from_secs(seconds.unsigned_abs() as u64)
    }

    pub(crate) const fn bounds(range: RangeInclusive<Duration>) -> Bounds {
        Bounds::new(Self::seconds(*range.start())..=Self::seconds(*range.end()))
    }
}

impl Notation for Span {
    fn widths(&self, bounds: Bounds) -> &'static [u8] {
        match bounds.max() / HOUR {
            ..=0 => &[2, 2],
            1..=99 => &[2, 2, 2],
            100..=999 => &[2, 2, 3],
            _ => &[2, 2, 4],
        }
    }

    fn separator(&self) -> Option<char> {
        Some(':')
    }

    fn split(&self, seconds: i32) -> Numbers {
        from_the_right(&[seconds % 60, seconds / 60 % 60, seconds / HOUR])
    }

    fn join(&self, &[seconds, minutes, hours, ..]: &Numbers) -> i32 {
        i32::from(hours) * HOUR + i32::from(minutes) * 60 + i32::from(seconds)
    }

    fn range(&self, index: usize, _: &Numbers) -> RangeInclusive<u16> {
        if index < 2 { 0..=59 } else { 0..=Self::MOST_HOURS }
    }
}

/// Year, month and day, as days since 1970.
#[derive(Debug)]
pub(crate) struct Calendar;

impl Calendar {
    pub(crate) const fn bounds(years: RangeInclusive<u16>) -> Bounds {
        let first = Date::nearest(*years.start(), 1, 1);
        let last = Date::nearest(*years.end(), 12, 31);
        Bounds::new(first.to_days()..=last.to_days())
    }

    pub(crate) const fn date(days: i32) -> Date {
        match Date::from_days(days) {
            Some(date) => date,
            None => Date::FIRST,
        }
    }
}

impl Notation for Calendar {
    fn widths(&self, _: Bounds) -> &'static [u8] {
        &[2, 2, 4]
    }

    fn separator(&self) -> Option<char> {
        Some('-')
    }

    fn split(&self, days: i32) -> Numbers {
        let date = Self::date(days);
        from_the_right(&[date.day().into(), date.month().into(), date.year().into()])
    }

    fn join(&self, &[day, month, year, ..]: &Numbers) -> i32 {
        Date::nearest(year, month as u8, day as u8).to_days()
    }

    fn range(&self, index: usize, &[_, month, year, ..]: &Numbers) -> RangeInclusive<u16> {
        match index {
            0 => 1..=days_in(year, month as u8).into(),
            1 => 1..=12,
            _ => Date::FIRST.year()..=Date::LAST.year(),
        }
    }
}

/// An IPv4 address, as its 32 bits.
#[derive(Debug)]
pub(crate) struct Ipv4;

impl Ipv4 {
    pub(crate) const fn bits(address: Ipv4Addr) -> i32 {
        address.to_bits() as i32
    }

    pub(crate) const fn address(bits: i32) -> Ipv4Addr {
        Ipv4Addr::from_bits(bits as u32)
    }
}

impl Notation for Ipv4 {
    fn widths(&self, _: Bounds) -> &'static [u8] {
        &[3; 4]
    }

    fn separator(&self) -> Option<char> {
        Some('.')
    }

    fn style(&self) -> Style {
        Style::Bare
    }

    fn split(&self, bits: i32) -> Numbers {
        from_the_right(&bits.to_le_bytes().map(i32::from))
    }

    fn join(&self, &[d, c, b, a, ..]: &Numbers) -> i32 {
        i32::from_be_bytes([a, b, c, d].map(|octet| octet as u8))
    }

    fn range(&self, _: usize, _: &Numbers) -> RangeInclusive<u16> {
        0..=u8::MAX.into()
    }

    // Addresses are not in the order of signed numbers.
    fn ends(&self, _: Bounds) -> (Numbers, Numbers) {
        (self.split(0), self.split(!0))
    }
}

/// Single digits, as the number that they spell.
#[derive(Debug)]
pub(crate) struct Pin;

impl Pin {
    pub(crate) const fn bounds(digits: u8) -> Bounds {
        let digits = match digits as usize {
            0 => 1,
            1..=MOST_PARTS => digits,
            _ => MOST_PARTS as u8,
        };
        Bounds::new(0..=power_of_ten(digits) as i32 - 1)
    }
}

impl Notation for Pin {
    fn widths(&self, bounds: Bounds) -> &'static [u8] {
        let digits = bounds.max().checked_ilog10().unwrap_or(0) as usize + 1;
        [1; MOST_PARTS].get(..digits).unwrap_or_default()
    }

    fn separator(&self) -> Option<char> {
        None
    }

    fn style(&self) -> Style {
        Style::Secret
    }

    fn split(&self, pin: i32) -> Numbers {
        core::array::from_fn(|place| (pin.unsigned_abs() / power_of_ten(place as u8) % 10) as u16)
    }

    fn join(&self, digits: &Numbers) -> i32 {
        digits.iter().rfold(0, |pin, &digit| pin * 10 + i32::from(digit))
    }

    fn range(&self, _: usize, _: &Numbers) -> RangeInclusive<u16> {
        0..=9
    }
}
