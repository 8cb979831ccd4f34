/** A byte takes eight pulses of SCL, highest bit first, and then a ninth for the acknowledgement. */
export const DATA_PULSES = 8;
export const ACKNOWLEDGE_PULSE = 9;
/** The level of SDA in the ninth pulse that means yes. */
export const ACKNOWLEDGED = 0;
/** The lowest bit of the first byte, after the seven of the address. */
export const READ_BIT = 1;

const LAST_ADDRESS = 0x7f;
export const LAST_BYTE = 0xff;

/** Throws unless the value is a whole number from 0 to `last`. */
export function checkRange(what: string, value: number, last: number): void {
  if (Number.isInteger(value) && value >= 0 && value <= last) return;
  throw new RangeError(`${what} is from 0 to ${last}, not ${value}`);
}

/** Data sheets often give eight bits, the last of which is the direction. Here there are seven. */
export function checkAddress(address: number): void {
  checkRange("an I2C address", address, LAST_ADDRESS);
}
