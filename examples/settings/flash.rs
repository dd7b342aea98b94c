//! NOR flash for the desktop, whose power can be cut. Firmware gets the real one from its HAL.

use embedded_storage_async::nor_flash::{ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash};

/// Far smaller than a real one, so that a few saves fill it.
const SECTOR_BYTES: usize = 128;
const ERASED: u8 = 0xFF;

#[derive(Clone, Debug)]
pub(crate) struct Flash {
    pub(crate) bytes: [u8; 2 * SECTOR_BYTES],
    /// How many more bytes it writes or erases before the power fails.
    pub(crate) power_left: usize,
}

impl Flash {
    pub(crate) fn blank() -> Self {
        Self { bytes: [ERASED; 2 * SECTOR_BYTES], power_left: usize::MAX }
    }

    fn change(
        &mut self,
        address: u32,
        change: impl FnOnce(u8) -> u8,
    ) -> Result<(), NorFlashErrorKind> {
        self.power_left = self.power_left.checked_sub(1).ok_or(NorFlashErrorKind::Other)?;
        let byte = self.bytes.get_mut(address as usize).ok_or(NorFlashErrorKind::OutOfBounds)?;
        *byte = change(*byte);
        Ok(())
    }
}

impl ErrorType for Flash {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for Flash {
    const READ_SIZE: usize = 1;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        let stored = self.bytes.get(offset as usize..offset as usize + bytes.len());
        bytes.copy_from_slice(stored.ok_or(NorFlashErrorKind::OutOfBounds)?);
        Ok(())
    }

    fn capacity(&self) -> usize {
        self.bytes.len()
    }
}

impl NorFlash for Flash {
    const WRITE_SIZE: usize = 4;
    const ERASE_SIZE: usize = SECTOR_BYTES;

    async fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        (from..to).try_for_each(|address| self.change(address, |_| ERASED))
    }

    /// Writing can only clear bits.
    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        (offset..).zip(bytes).try_for_each(|(address, new)| self.change(address, |old| old & new))
    }
}
