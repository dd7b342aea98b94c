//! What the bus charges, and what follows for a gap between two dirty bytes.

/// How long each kind of bus write takes, in any one unit. A plan is the cheapest under its
/// backend's costs.
///
/// ```
/// use t6963c_ui_core::Costs;
///
/// // Nanoseconds on a bus that cannot read the status, and so must wait the longest.
/// const WRITE_ONLY: Costs = Costs::new(4_100, 8_200, 171_000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Costs {
    byte: i32,
    command: i32,
    /// What a span costs besides its bytes.
    span: i32,
    /// The longest gap whose bytes cost no more than that.
    longest_gap: u16,
    free_gap: u16,
    free_gap_after_lone_byte: u16,
}

impl Costs {
    /// Every write costs the same, so that the plan has the fewest.
    pub const WRITES: Self = Self::new(1, 1, 1);

    /// The longest span that is cheapest as single writes: auto mode takes two commands as well.
    pub(crate) const MOST_SINGLE_WRITES: usize = 2;

    /// The costs of a data byte, of a command, and of the command that sets an address.
    /// Each is held between 1 and 100 million.
    pub const fn new(byte: u32, command: u32, address: u32) -> Self {
        const fn held(value: u32, least: u32, most: u32) -> u32 {
            if value < least {
                least
            } else if value > most {
                most
            } else {
                value
            }
        }
        const MOST: u32 = 100_000_000;
        let (byte, command) = (held(byte, 1, MOST), held(command, 1, MOST));
        // Two bytes and a command set the address, and two more commands enter and leave auto mode.
        let span = 2 * byte + held(address, 1, MOST) + 2 * command;
        Self {
            byte: byte as i32,
            command: command as i32,
            span: span as i32,
            longest_gap: held(span / byte, 0, u16::MAX as u32) as u16,
            free_gap: held((span - command) / byte, 0, u16::MAX as u32) as u16,
            free_gap_after_lone_byte: held((span - 2 * command) / byte, 0, u16::MAX as u32) as u16,
        }
    }

    /// What it saves to resend `gap` clean bytes, and so make one span of two. Zero if nothing.
    pub(crate) fn saving(&self, gap: usize) -> i32 {
        if gap > self.longest_gap.into() { 0 } else { self.span - self.byte * gap as i32 }
    }

    /// What a lone byte saves by not entering auto mode, and loses when it joins a span.
    pub(crate) fn lone_saving(&self) -> i32 {
        self.command
    }

    /// The longest gap after a span that is worth resending, whatever follows it.
    pub(crate) fn free_gap(&self) -> usize {
        self.free_gap.into()
    }

    /// The same after a lone byte.
    pub(crate) fn free_gap_after_lone_byte(&self) -> usize {
        self.free_gap_after_lone_byte.into()
    }

    /// Whether a gap that is longer than a free one can be worth resending too.
    pub(crate) fn has_doubtful_gaps(&self) -> bool {
        self.command > 1
    }
}

impl Default for Costs {
    fn default() -> Self {
        Self::WRITES
    }
}
