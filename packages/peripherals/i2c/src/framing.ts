/** A byte takes eight pulses of SCL, highest bit first, and then a ninth for the acknowledgement. */
export const DATA_PULSES = 8;
export const ACKNOWLEDGE_PULSE = 9;
/** The level of SDA in the ninth pulse that means yes. */
export const ACKNOWLEDGED = 0;
/** The lowest bit of the first byte, after the seven of the address. */
export const READ_BIT = 1;
