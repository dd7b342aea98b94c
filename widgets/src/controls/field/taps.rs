use t6963c_ui_core::{Context, Key};

/// A tap is Enter. During an edit, one on the left third lowers the value, and one on the right raises it.
pub(crate) fn tap_as_key(key: Key, editing: bool, context: &Context) -> Key {
    match key {
        Key::Tap(at) if editing && 3 * at.x < context.area().width() => Key::Anticlockwise,
        Key::Tap(at) if editing && 3 * at.x > 2 * context.area().width() => Key::Clockwise,
        Key::Tap(_) => Key::Enter,
        key => key,
    }
}
