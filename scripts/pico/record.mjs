// Runs a Pico's firmware on rp2040js, works its knob, and prints each edge on the module's pins.
//
//   node record.mjs ELF KEY...
//
// A key is `cw`, `ccw` or `enter`. Each line of output is "NANOSECONDS SIGNAL LEVEL", or
// "NANOSECONDS KEY" at the edge that completes a key.
import { readFileSync } from 'node:fs';
import { ConsoleLogger, GPIOPinState, LogLevel, Simulator } from 'rp2040js';

const FLASH = 0x10000000;
// The second-stage boot loader takes the first 256 bytes. It needs the boot ROM, so it is skipped.
const VECTORS = FLASH + 0x100;
const CYCLE_NS = 8;
const MS = 1e6;
// Slow enough for each detent to be one step, and out of step with the firmware's tick and frames.
const KEY_NS = 407.3 * MS;

const SIGNALS = ['D0', 'D1', 'D2', 'D3', 'D4', 'D5', 'D6', 'D7', 'CD', 'WR', 'RST'];
const PINS = new Map([...SIGNALS.entries(), [14, 'BIAS']]);
const [A, B, BUTTON] = [11, 12, 13];

const { rp2040: chip, clock } = new Simulator();
const lines = [];

function load(elf) {
  const [table, size, count] = [elf.readUInt32LE(28), elf.readUInt16LE(42), elf.readUInt16LE(44)];
  for (let header = table; header < table + size * count; header += size) {
    const [type, offset, , address, length] = [0, 4, 8, 12, 16].map((at) => elf.readUInt32LE(header + at));
    const isLoaded = type === 1 && length > 0;
    if (isLoaded) chip.flash.set(elf.subarray(offset, offset + length), address - FLASH);
  }
  chip.core.VTOR = VECTORS;
  chip.core.SP = chip.readUint32(VECTORS);
  chip.core.PC = chip.readUint32(VECTORS + 4) & ~1;
}

function watch(pin, signal) {
  // Until the firmware drives a pin, the circuit's resistors hold /WR high and the others low.
  const levelOf = (state) => state === GPIOPinState.High || (state !== GPIOPinState.Low && signal === 'WR');
  let level;
  const report = (state) => {
    if (level === levelOf(state)) return;
    level = levelOf(state);
    lines.push(`${Math.round(clock.nanos)} ${signal} ${Number(level)}`);
  };
  report(chip.gpio[pin].value);
  chip.gpio[pin].addListener(report);
}

function run(nanoseconds) {
  const end = clock.nanos + nanoseconds;
  while (clock.nanos < end) {
    if (chip.core.waiting) clock.tick(Math.min(clock.nanosToNextAlarm || Infinity, end - clock.nanos));
    else clock.tick(chip.core.executeInstruction() * CYCLE_NS);
  }
}

// Each key closes and opens contacts in turn: the pin, its level, and the milliseconds until then.
const detent = (first, second) => [[first, false, 0], [second, false, 3], [first, true, 3], [second, true, 3]];
const KEYS = new Map([
  ['cw', detent(A, B)],
  ['ccw', detent(B, A)],
  ['enter', [[BUTTON, false, 0], [BUTTON, true, 80]]],
]);

const [path, ...keys] = process.argv.slice(2);
chip.logger = new ConsoleLogger(LogLevel.Error, true);
load(readFileSync(path));
PINS.forEach((signal, pin) => watch(pin, signal));
[A, B, BUTTON].forEach((pin) => chip.gpio[pin].setInputValue(true));

run(KEY_NS);
for (const key of keys) {
  if (!KEYS.has(key)) throw new Error(`there is no key "${key}"; use cw, ccw or enter`);
  for (const [pin, level, milliseconds] of KEYS.get(key)) {
    run(milliseconds * MS);
    chip.gpio[pin].setInputValue(level);
  }
  lines.push(`${Math.round(clock.nanos)} ${key}`);
  run(KEY_NS);
}
console.log(lines.join('\n'));
