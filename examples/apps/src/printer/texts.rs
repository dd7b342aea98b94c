//! Every text of the printer. A row that lacks a language does not compile.

use t6963c_ui::Language;

/// English, German and Russian, each with its code.
pub static LANGUAGES: [(&str, &Language); 3] = [
    ("en", &Language::SOURCE),
    ("de", &Language::new(&translations(1)).with_decimal_comma()),
    ("ru", &Language::new(&translations(2)).with_decimal_comma()),
];

/// Each stands in its own language, so that anyone can find theirs.
pub(super) const LANGUAGE_NAMES: &[&str] = &["English", "Deutsch", "Русский"];

const TEXTS: &[[&str; 3]] = &[
    ["Ready", "Bereit", "Готов"],
    ["Printing", "Druckt", "Печать"],
    ["Paused", "Pause", "Пауза"],
    ["Nozzle", "Düse", "Сопло"],
    ["Bed", "Bett", "Стол"],
    ["Fan", "Lüfter", "Обдув"],
    ["Height", "Höhe", "Высота"],
    ["Left", "Rest", "Осталось"],
    ["Target", "Soll", "Цель"],
    ["mm", "mm", "мм"],
    ["min", "min", "мин"],
    ["Files", "Datei", "Файлы"],
    ["Pause", "Pause", "Пауза"],
    ["Run", "Start", "Пуск"],
    ["Setup", "Menü", "Меню"],
    ["SD card", "SD-Karte", "SD-карта"],
    ["Settings", "Optionen", "Настройки"],
    ["Language", "Sprache", "Язык"],
    ["Date", "Datum", "Дата"],
    ["Time", "Uhrzeit", "Время"],
    ["Light", "Licht", "Свет"],
    ["Stop printing", "Druck beenden", "Прервать"],
    ["Stop", "Beenden", "Прервать"],
    ["The part will be lost.", "Das Teil geht verloren.", "Деталь будет испорчена."],
    ["Print this?", "Drucken?", "Печатать?"],
    ["No", "Nein", "Нет"],
    ["Yes", "Ja", "Да"],
    ["On", "Ein", "Вкл"],
    ["Off", "Aus", "Выкл"],
    // The printer has no alarm, but `demo --language` lends this table to apps that do.
    ["ALARM", "ALARM", "АВАРИЯ"],
    ["Acknowledge", "Quittieren", "Принять"],
];

/// Pairs of the English text and that in this column.
const fn translations(column: usize) -> [(&'static str, &'static str); TEXTS.len()] {
    let mut pairs = [("", ""); TEXTS.len()];
    let mut row = 0;
    while row < TEXTS.len() {
        pairs[row] = (TEXTS[row][0], TEXTS[row][column]);
        row += 1;
    }
    pairs
}
