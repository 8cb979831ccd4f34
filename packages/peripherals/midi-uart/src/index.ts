export { type KeyEvent, KeyReader } from "./key-reader.ts";
export { type Level, type LevelChange, type LineOptions, MIDI_BAUD } from "./line.ts";
export { type MidiMessage, MidiParser } from "./parser.ts";
export { MidiReceiver, type ReceiverOptions } from "./receiver.ts";
export { MidiTransmitter } from "./transmitter.ts";
