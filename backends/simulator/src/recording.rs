use t6963c_ui_core::Panel;
use t6963c_ui_emulator::{BusWrite, Trace};

/// A trace that tells where each update begins.
#[derive(Default)]
pub(crate) struct Recording {
    trace: Trace,
    updates: usize,
}

impl Recording {
    pub(crate) fn add_update(&mut self, panel: Panel, writes: &[BusWrite]) {
        let heading = if self.updates == 0 {
            let (width, height, cell) = (panel.width(), panel.height(), panel.cell().dots());
            format!("{width}x{height} panel, {cell}-dot cells.")
        } else {
            format!("update {}", self.updates)
        };
        self.trace.comment(&heading);
        self.trace.record(writes);
        self.updates += 1;
    }

    pub(crate) fn trace(&self) -> &Trace {
        &self.trace
    }
}
