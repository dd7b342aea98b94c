//! The forms that a chart's data can have.

/// One sample: an integer, an `Option` of one, where `None` is a gap, or a pair `(x, y)` of those.
pub trait Sample: Copy + PartialEq {
    /// Its value, unless it is a gap.
    fn to_y(self) -> Option<i32>;

    /// Its place on the x axis, if it has one of its own.
    fn to_x(self) -> Option<i32> {
        None
    }
}

macro_rules! integer_samples {
    ($($integer:ty),+) => {$(
        impl Sample for $integer {
            fn to_y(self) -> Option<i32> {
                Some(i64::from(self).min(i32::MAX.into()) as i32)
            }
        }

        impl Sample for Option<$integer> {
            fn to_y(self) -> Option<i32> {
                self?.to_y()
            }
        }
    )+};
}

integer_samples!(i8, u8, i16, u16, i32, u32);

impl<X: Sample, Y: Sample> Sample for (X, Y) {
    fn to_y(self) -> Option<i32> {
        self.0.to_y().and(self.1.to_y())
    }

    fn to_x(self) -> Option<i32> {
        Some(self.0.to_y().unwrap_or(0))
    }
}

/// The samples of one series: an array, a slice or a `heapless::Vec` of any [`Sample`], or a type of
/// your own, such as a ring buffer or a formula.
///
/// ```
/// # use t6963c_ui::prelude::*;
/// struct Squares;
///
/// impl Samples for Squares {
///     fn sample_count(&self) -> usize {
///         100
///     }
///
///     fn y_at(&self, index: usize) -> Option<i32> {
///         i32::try_from(index * index).ok()
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(note = "lend a part of an array as `&&samples[..len]`")]
pub trait Samples {
    /// How many there are.
    fn sample_count(&self) -> usize;

    /// The value of one, unless it is a gap.
    fn y_at(&self, index: usize) -> Option<i32>;

    /// Its place on the x axis. Either every sample has one, or none has.
    fn x_at(&self, index: usize) -> Option<i32> {
        let _ = index;
        None
    }
}

macro_rules! slice_samples {
    ($([$($generics:tt)*] $slice:ty),+) => {$(
        impl<S: Sample, $($generics)*> Samples for $slice {
            fn sample_count(&self) -> usize {
                self.len()
            }

            fn y_at(&self, index: usize) -> Option<i32> {
                self.get(index)?.to_y()
            }

            fn x_at(&self, index: usize) -> Option<i32> {
                self.get(index)?.to_x()
            }
        }
    )+};
}

slice_samples!([] &[S], [const N: usize] [S; N], [const N: usize] heapless::Vec<S, N>);
