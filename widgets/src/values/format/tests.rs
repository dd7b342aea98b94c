use super::*;

fn text(format: Format, value: Value) -> String {
    let digits = format.digits(value, '.');
    digits.map_or("OL".into(), |digits| [digits.as_str(), digits.prefix()].concat())
}

#[test]
fn integers_keep_their_sign_and_zeros_and_carry_when_rounded() {
    for (format, value, expected) in [
        (Format::new(1, 1), -5, "-0.5"),
        (Format::new(1, 2), -5, "-0.05"),
        (Format::new(1, 2).scale(3), -4, "0.00"),
        (Format::new(2, 3).scale(4), 99_996, "10.000"),
        (Format::new(1, 3).scale(4).unsigned(), 99_996, "OL"),
        (Format::new(1, 0).unsigned(), -1, "OL"),
        (Format::new(3, 1).zeros().plus(), 12, "+001.2"),
        (Format::new(5, 0), 32_768, "32768"),
        (Format::new(5, 0), 65_536, "65536"),
        (Format::new(4, 0).unsigned(), 65_536, "OL"),
        (Format::new(10, 0), i32::MIN, "-2147483648"),
        (Format::new(10, 10).scale(0), i32::MIN, "-2147483648.0000000000"),
        (Format::new(9, 0).scale(1), i32::MAX, "214748365"),
        (Format::new(9, 0).scale(i8::MIN), 1, "OL"),
        (Format::new(1, 1).scale(i8::MAX), i32::MAX, "0.0"),
        (Format::si(4).scale(5), 99_996, "1.000"),
        (Format::si(4).scale(5), 99_994, "999.9m"),
        (Format::si(3), -999_500, "-1.00M"),
        (Format::si(3), 470_000, "470k"),
        (Format::si(4).scale(14), 7, "0.070p"),
        (Format::si(4).scale(-15), 1, "OL"),
        (Format::si(4), 0, "0.000"),
    ] {
        assert_eq!(text(format, format.value(value)), expected, "{format:?} of {value}");
    }
}

#[test]
fn floats_round_as_their_exact_value_does_and_non_numbers_overflow() {
    for (format, value, expected) in [
        (Format::new(2, 3), 9.9996, "10.000"),
        (Format::new(1, 2), -0.05, "-0.05"),
        (Format::new(1, 0), 2.5, "3"),
        (Format::new(1, 2), 2.675, "2.67"),
        (Format::new(8, 0), 16_777_216.0, "16777216"),
        (Format::si(4), 0.999_96, "1.000"),
        (Format::si(4), 4.7e-9, "4.700n"),
        (Format::new(1, 1), f32::MIN_POSITIVE / 8.0, "0.0"),
        (Format::new(10, 0), f32::MAX, "OL"),
        (Format::new(10, 0), f32::NAN, "OL"),
        (Format::si(4), f32::NEG_INFINITY, "OL"),
    ] {
        assert_eq!(text(format, Value::from_f32(value)), expected, "{format:?} of {value}");
    }
}
