//! The part to copy into firmware. It needs neither `std` nor an allocator.

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;
use sequential_storage::Error;
use sequential_storage::cache::NoCache;
use sequential_storage::map::{MapConfig, MapStorage};
use t6963c_ui::prelude::*;

/// Room for a key and a value, rounded up to the widest word that a flash has.
const ITEM_BYTES: usize = 32;

/// Each setting is an item of its own with a checksum, so a save that is cut short leaves it old or new.
pub(crate) struct Store<F: NorFlash> {
    map: MapStorage<u16, F, NoCache>,
}

impl<F: NorFlash> Store<F> {
    /// The first two sectors. Firmware names two or more that its linker script leaves free.
    const ADDRESSES: Range<u32> = 0..2 * F::ERASE_SIZE as u32;

    pub(crate) fn new(flash: F) -> Self {
        Self { map: MapStorage::new(flash, const { MapConfig::new(Self::ADDRESSES) }, NoCache) }
    }

    /// Restores each setting that the flash has a valid value for, and reports the others.
    pub(crate) async fn load<A: Copy + PartialEq + Into<u16>, const N: usize>(
        &mut self,
        menu: &mut Menu<A, N>,
        mut report: impl FnMut(A, RestoreError),
    ) -> Result<(), Error<F::Error>> {
        for (setting, _) in menu.settings() {
            if let Err(why) = menu.restore(setting, self.fetch(setting.into()).await?) {
                report(setting, why);
            }
        }
        Ok(())
    }

    /// Stores the settings that have changed. The others would only wear the flash.
    pub(crate) async fn save<A: Copy + PartialEq + Into<u16>, const N: usize>(
        &mut self,
        menu: &Menu<A, N>,
    ) -> Result<(), Error<F::Error>> {
        for (setting, value) in menu.settings() {
            let key = setting.into();
            if self.fetch(key).await? != Some(value) {
                self.map.store_item(&mut [0; ITEM_BYTES], &key, &value).await?;
            }
        }
        Ok(())
    }

    async fn fetch(&mut self, key: u16) -> Result<Option<i32>, Error<F::Error>> {
        self.map.fetch_item(&mut [0; ITEM_BYTES], &key).await
    }
}
