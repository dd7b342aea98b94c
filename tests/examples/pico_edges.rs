//! Plays the edges that `scripts/pico/record.mjs` prints into the emulator's pins, and judges them.
//!
//! It reads them from standard input, and saves the last picture in the two files that it is given:
//! as PBM, and in block characters. The keys must end with an edit: `enter`, detents, `enter`.

use std::error::Error;
use std::time::Duration;
use std::{env, fs, io};

use t6963c_ui::Panel;
use t6963c_ui::driver::Bit;
use t6963c_ui::driver::bus::Channel;
use t6963c_ui::embedded_hal::digital::OutputPin;
use t6963c_ui_simulator::emulator::{Board, BusWrite, Emulator, Line, Picture};

const MOST_BYTE: Duration = Duration::from_nanos(5500);
const MOST_FIRST_PICTURE: Duration = Duration::from_millis(35);
const MOST_DETENT: Duration = Duration::from_millis(4);

const AUTO_WRITE: u8 = 0xB0;
const AUTO_END: u8 = 0xB2;

/// What happened on the pins, with the times since the firmware started.
#[derive(Default)]
struct Run {
    writes: Vec<(Duration, BusWrite)>,
    /// The falling edges of /WR.
    strobes: usize,
    picture_changes: Vec<Duration>,
    keys: Vec<(Duration, String)>,
    /// When the negative supply was switched on or off.
    bias: Vec<Duration>,
}

impl Run {
    fn play(board: &Board, recording: &str) -> Result<Self, Box<dyn Error>> {
        let mut run = Self::default();
        let mut picture = shown(board);
        for text in recording.lines() {
            let (nanoseconds, event) = text.split_once(' ').ok_or("a line lacks its time")?;
            let now = Duration::from_nanos(nanoseconds.parse()?);
            let passed = now - board.emulator().elapsed();
            board.emulator().advance(passed);
            match event.split_once(' ') {
                None => run.keys.push((now, event.into())),
                Some(("BIAS", "0")) if run.bias.is_empty() => {}
                Some(("BIAS", _)) => run.bias.push(now),
                Some((signal, level)) => {
                    board.pin(line(signal)?).set_state((level == "1").into())?
                }
            }
            run.strobes += usize::from(event == "WR 0");

            let Some(&write) = board.emulator().log().get(run.writes.len()) else { continue };
            run.writes.push((now, write));
            // Every span ends with a command, so no change is missed.
            if write.channel == Channel::Control {
                let before = std::mem::replace(&mut picture, shown(board));
                run.picture_changes.extend((picture != before).then_some(now));
            }
        }
        Ok(run)
    }

    /// The mean time from one data byte of an auto-write span to the next.
    fn byte(&self) -> Option<Duration> {
        let spans = self.writes.chunk_by(|_, (_, next)| next.channel == Channel::Data);
        let spans = spans.filter(|span| span[0].1.byte == AUTO_WRITE);
        let gaps: Vec<_> =
            spans.flat_map(|span| span[1..].windows(2)).map(|pair| pair[1].0 - pair[0].0).collect();
        gaps.iter().sum::<Duration>().checked_div(gaps.len() as u32)
    }

    /// The longest time from a detent of the last edit until the picture has stopped changing.
    fn detent(&self) -> Option<Duration> {
        let mut longest = None;
        for pair in self.keys.windows(2).rev().take_while(|pair| pair[0].1 != "enter") {
            let (turned, next_key) = (pair[0].0, pair[1].0);
            let changed = self.picture_changes.iter().rfind(|&&at| turned < at && at < next_key)?;
            longest = longest.max(Some(*changed - turned));
        }
        longest
    }
}

fn line(signal: &str) -> Result<Line, String> {
    let data = Bit::ALL.into_iter().find(|bit| format!("{bit:?}") == signal);
    match signal {
        "CD" => Ok(Line::Cd),
        "WR" => Ok(Line::Wr),
        "RST" => Ok(Line::Rst),
        _ => data.map(Line::Data).ok_or_else(|| format!("there is no signal {signal}")),
    }
}

/// The picture, with whatever blinks showing.
fn shown(board: &Board) -> Picture {
    let mut emulator = board.emulator();
    emulator.set_blink_shown(true);
    emulator.picture()
}

fn main() -> Result<(), Box<dyn Error>> {
    let [pbm, blocks] = &env::args().skip(1).collect::<Vec<_>>()[..] else {
        return Err("usage: pico_edges PBM BLOCKS < EDGES".into());
    };
    // The slowest oscillator that the driver's waits promise to serve.
    let board = Board::new(Emulator::new(Panel::PACIFIC_240128).with_frame_rate(48));
    board.pin(Line::Ce).set_low()?;
    let run = Run::play(&board, &io::read_to_string(io::stdin())?)?;
    fs::write(pbm, shown(&board).to_pbm())?;
    fs::write(blocks, shown(&board).to_string())?;

    assert_eq!(board.emulator().violations().first(), None);
    assert_eq!(run.strobes, run.writes.len(), "/WR fell during the reset");
    let recovery = BusWrite { channel: Channel::Control, byte: AUTO_END };
    assert_eq!(run.writes.first().map(|(_, write)| *write), Some(recovery), "a stray first byte");
    let first_picture = *run.picture_changes.first().ok_or("the panel stayed blank")?;
    assert!(matches!(run.bias[..], [on] if on > first_picture), "the bias: {:?}", run.bias);

    println!("{} bus writes with no fault", run.writes.len());
    for (name, time, most) in [
        ("A data byte", run.byte().ok_or("no span was written")?, MOST_BYTE),
        ("The first picture", first_picture, MOST_FIRST_PICTURE),
        ("A detent", run.detent().ok_or("a detent changed nothing")?, MOST_DETENT),
    ] {
        println!("{name}: {time:.2?}, of at most {most:?}");
        assert!(time <= most, "{name} takes too long");
    }
    Ok(())
}
