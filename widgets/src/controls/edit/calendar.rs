//! Times of day and dates.

use core::fmt;

const LAST_YEAR: u16 = 9999;
/// The days from the first of the year 1 to the first of 1970.
const DAYS_TO_1970: i32 = days_before(1970);

/// A time on a 24-hour clock, to the second.
///
/// ```
/// # use t6963c_ui::prelude::*;
/// const WAKE: TimeOfDay = TimeOfDay::new(6, 30, 0).unwrap();
/// assert_eq!(WAKE.to_string(), "06:30:00");
/// assert_eq!(TimeOfDay::new(24, 0, 0), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TimeOfDay {
    seconds: i32,
}

impl TimeOfDay {
    /// 00:00:00.
    pub const MIDNIGHT: Self = Self { seconds: 0 };
    pub(crate) const LAST: Self = Self { seconds: 24 * 3600 - 1 };

    /// That time, if there is such a time.
    pub const fn new(hour: u8, minute: u8, second: u8) -> Option<Self> {
        if minute > 59 || second > 59 {
            return None;
        }
        Self::from_seconds(hour as i32 * 3600 + minute as i32 * 60 + second as i32)
    }

    /// The time this many seconds after midnight, if that is within the day.
    pub const fn from_seconds(seconds: i32) -> Option<Self> {
        if seconds >= 0 && seconds <= Self::LAST.seconds { Some(Self { seconds }) } else { None }
    }

    /// The seconds since midnight: its value in a menu.
    pub const fn to_seconds(self) -> i32 {
        self.seconds
    }

    /// From 0 to 23.
    pub const fn hour(self) -> u8 {
        (self.seconds / 3600) as u8
    }

    /// From 0 to 59.
    pub const fn minute(self) -> u8 {
        (self.seconds / 60 % 60) as u8
    }

    /// From 0 to 59.
    pub const fn second(self) -> u8 {
        (self.seconds % 60) as u8
    }
}

impl fmt::Display for TimeOfDay {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:02}:{:02}:{:02}", self.hour(), self.minute(), self.second())
    }
}

/// A day of the Gregorian calendar, in the years 1 to 9999.
///
/// ```
/// # use t6963c_ui::prelude::*;
/// const LEAP_DAY: Date = Date::new(2028, 2, 29).unwrap();
/// assert_eq!(LEAP_DAY.to_string(), "2028-02-29");
/// assert_eq!(Date::new(2100, 2, 29), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

impl Date {
    pub(crate) const FIRST: Self = Self::nearest(1, 1, 1);
    pub(crate) const LAST: Self = Self::nearest(LAST_YEAR, 12, 31);

    /// That date, if there is such a day. Months and days count from 1.
    pub const fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        let date = Self::nearest(year, month, day);
        if date.year == year && date.month == month && date.day == day { Some(date) } else { None }
    }

    /// The date this many days after 1970-01-01, if it is in the years 1 to 9999.
    pub const fn from_days(days: i32) -> Option<Self> {
        if days < Self::FIRST.to_days() || days > Self::LAST.to_days() {
            return None;
        }
        let days = days + DAYS_TO_1970;
        // No year is longer, so this guess is never too late.
        let mut year = (days / 366) as u16 + 1;
        while days_before(year + 1) <= days {
            year += 1;
        }
        let mut rest = days - days_before(year);
        let mut month = 1;
        while rest >= days_in(year, month) as i32 {
            rest -= days_in(year, month) as i32;
            month += 1;
        }
        Some(Self { year, month, day: rest as u8 + 1 })
    }

    /// The days since 1970-01-01: its value in a menu.
    pub const fn to_days(self) -> i32 {
        let mut days = days_before(self.year) + self.day as i32 - 1;
        let mut month = 1;
        while month < self.month {
            days += days_in(self.year, month) as i32;
            month += 1;
        }
        days - DAYS_TO_1970
    }

    /// From 1 to 9999.
    pub const fn year(self) -> u16 {
        self.year
    }

    /// From 1 to 12.
    pub const fn month(self) -> u8 {
        self.month
    }

    /// From 1 to 31.
    pub const fn day(self) -> u8 {
        self.day
    }

    /// Holds each part within its range.
    pub(crate) const fn nearest(year: u16, month: u8, day: u8) -> Self {
        let year = from_one_to(year, LAST_YEAR);
        let month = from_one_to(month as u16, 12) as u8;
        Self { year, month, day: from_one_to(day as u16, days_in(year, month) as u16) as u8 }
    }
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

const fn from_one_to(number: u16, last: u16) -> u16 {
    if number == 0 {
        1
    } else if number > last {
        last
    } else {
        number
    }
}

/// The days in all the years before `year`.
const fn days_before(year: u16) -> i32 {
    let years = year as i32 - 1;
    years * 365 + years / 4 - years / 100 + years / 400
}

pub(super) const fn days_in(year: u16, month: u8) -> u8 {
    match month {
        2 if days_before(year + 1) - days_before(year) == 366 => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn days_count_as_unix_time_does() {
        // From `date -u -d DATE +%s`, divided by 86,400.
        for (year, month, day, days) in [
            (1, 1, 1, -719_162),
            (1970, 1, 1, 0),
            (2000, 2, 29, 11_016),
            (2038, 1, 19, 24_855),
            (9999, 12, 31, 2_932_896),
        ] {
            assert_eq!(Date::new(year, month, day).map(Date::to_days), Some(days));
        }
        assert_eq!([-719_163, 2_932_897, i32::MIN, i32::MAX].map(Date::from_days), [None; 4]);
    }

    #[test]
    fn each_day_of_four_centuries_follows_the_one_before() {
        let mut days = Date::nearest(1800, 1, 1).to_days();
        for year in 1800..2200 {
            for month in 0..=13 {
                for date in (0..=32).filter_map(|day| Date::new(year, month, day)) {
                    assert_eq!((date.to_days(), Date::from_days(days)), (days, Some(date)));
                    days += 1;
                }
            }
        }
        assert_eq!(days - Date::nearest(1800, 1, 1).to_days(), 146_097);
    }
}
