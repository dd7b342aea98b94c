use super::*;

/// The menu after a start-up, and what was reported.
fn start<A: Copy + PartialEq + Into<u16>>(
    flash: &mut Flash,
    mut menu: Menu<A, 4>,
) -> (Menu<A, 4>, Vec<(A, RestoreError)>) {
    flash.power_left = usize::MAX;
    let mut reports = Vec::new();
    block_on(Store::new(flash).load(&mut menu, |setting, why| reports.push((setting, why))))
        .unwrap();
    (menu, reports)
}

/// Returns whether the power lasted.
fn save<A: Copy + PartialEq + Into<u16>>(flash: &mut Flash, menu: &Menu<A, 4>) -> bool {
    block_on(Store::new(flash).save(menu)).is_ok()
}

/// A menu in which every value differs from that of the round before.
fn menu_of_round(round: i32) -> Menu<Setting, 4> {
    let mut menu = MENU;
    menu.set(Setting::Unit, round % 2);
    menu.set(Setting::Offset, -round);
    menu.set(Setting::Contrast, round);
    menu.set(Setting::Beeper, 1 - round % 2);
    menu
}

#[test]
fn blank_flash_leaves_the_defaults_and_is_reported() {
    let (menu, reports) = start(&mut Flash::blank(), MENU);
    assert!(menu.settings().eq(MENU.settings()));
    assert!(
        reports
            .into_iter()
            .eq(MENU.settings().map(|(setting, _)| (setting, RestoreError::Missing)))
    );
}

#[test]
fn a_power_cut_at_any_byte_of_a_save_leaves_each_setting_old_or_new() {
    let (mut flash, mut old, mut longest_save) = (Flash::blank(), MENU, 0);
    for round in 1..=12 {
        let new = menu_of_round(round);
        for bytes in 0.. {
            let mut cut = Flash { power_left: bytes, ..flash.clone() };
            if save(&mut cut, &new) {
                longest_save = longest_save.max(bytes);
                break;
            }
            for (setting, value) in start(&mut cut, MENU).0.settings() {
                let allowed = [old.value(setting), new.value(setting)];
                assert!(
                    allowed.contains(&value),
                    "{setting:?} is {value} in round {round}, after {bytes} bytes"
                );
            }
            assert!(
                save(&mut cut, &new),
                "the flash is of no more use in round {round}, after {bytes} bytes"
            );
            assert!(start(&mut cut, MENU).0.settings().eq(new.settings()));
        }
        assert!(save(&mut flash, &new));
        old = new;
    }
    assert!(longest_save > flash.bytes.len() / 2, "no save erased a sector");
}

#[test]
fn a_later_firmware_may_add_remove_reorder_and_narrow_items() {
    let mut flash = Flash::blank();
    assert!(save(&mut flash, &menu_of_round(21)));
    let later = Menu::new([
        Item::toggle(6_u16, "Key click").on(),
        Item::number(2, "Contrast", Number::new(0..=15)).initial(8),
        Item::toggle(1, "Beeper").on(),
        Item::number(4, "Offset", Number::new(-99..=99)),
    ]);
    let (menu, reports) = start(&mut flash, later);
    assert!(menu.settings().eq([(6, 1), (2, 8), (1, 0), (4, -21)]));
    assert_eq!(reports, [(6, RestoreError::Missing), (2, RestoreError::OutOfRange)]);
}

#[test]
fn saving_what_is_stored_writes_nothing() {
    let mut flash = Flash::blank();
    assert!(save(&mut flash, &MENU));
    flash.power_left = 0;
    assert!(save(&mut flash, &MENU));
}
