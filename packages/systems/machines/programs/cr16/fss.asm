# Firmware for the FSS panel: three knobs set three values, three programs keep
# them, and Play runs light shows. It needs the board `fss`, where it runs for
# ever. If no panel answers, it halts with r10 = 1.
#
# Every light and switch hangs on two port expanders, which it reaches by making
# each edge of the I2C lines itself.
#
# A routine takes its arguments from r11 up and gives its result in r10. It may
# change r10 to r14, and keeps r7 to r9. The others have one job each:

`define ZERO        r0
`define ONE         r1
`define SCL         r0          # the I2C lines' external addresses, 0 and 1 ...
`define SDA         r1
`define LOW         r0          # ... are also their two levels
`define RELEASED    r1
`define INDICATORS  r2          # which of the five are lit
`define PROGRAM     r3          # the address of the current program
`define ARMED       r4          # a bit for each knob that is halfway through a step
`define SHOW        r5          # the last show, from 1
`define IN_SHOW     r6          # 1 while a show runs

# A button and its indicator have the same bit.
`define SAVE          0b00001
`define PROGRAM_1     0b00010
`define ANY_PROGRAM   0b01110
`define PLAY          0b10000
`define ALL_FIVE      0b11111
`define INDICATOR_COUNT 5
`define LAST_INDICATOR  4

`define RINGS         3
`define LAST_RING     2
`define RING_LIGHTS   19

# The first byte of a transfer: an expander's address, then 1 to read.
`define WRITE_LIGHTS  0x70      # 0x38: the LED drivers' three inputs ...
`define READ_BUTTONS  0x71      # ... and then the buttons
`define READ_KNOBS    0x73      # 0x39: each knob's pins A and B
`define FIRST_BUTTON_PIN 3
`define PINS_PER_KNOB 2

# Bytes for the LED drivers. SDI is bit 0, and the buttons' pins stay released.
`define CLOCK_LOW     0xF8
`define CLOCK_HIGH    0xFA
`define LATCH_OPEN    0xFC

# A knob's two pins, as B and then A. 0 is a closed contact.
`define BOTH_PINS     0b11
`define BOTH_CLOSED   0b00
`define CLOCKWISE     0b01      # what follows BOTH_CLOSED, either way
`define ANTICLOCKWISE 0b10

`define STACK_LOW     0xFF
`define STACK_HIGH    0x0F

        JUC    .start

# ---- Data. It comes first, so that it is easy to find with the debugging display.

.values                         # addresses 1 to 3: each is 0 to RING_LIGHTS
        0
        0
        0
.programs                       # 4 to 12. A reset keeps memory, and so keeps these.
        9
        9
        9

        2
        17
        8

        11
        15
        19
.frame                          # what the rings show during an animation
        0
        0
        0

# Pictures for .glide_to, ring by ring. They overlap: each is the next three words.
.all_full
        19
.two_full
        19
.one_full
        19
.all_dark
        0
        0
        0
.all_half
        9
        9
        9

# ---- Start-up

.start
        MOVIL  rsp STACK_LOW    # a reset has cleared every register
        MOVIU  rsp STACK_HIGH
        ADDI   ONE 1
        CALL   .free_bus
        MOVIL  r11 CLOCK_LOW
        CALL   .write_lights
        ANDI   r10 1
        JEQ    .greet
.no_panel
        JUC    .no_panel

.greet
        CALL   .show_dark_frame
        MOV    r11 .one_full
        CALL   .glide_to
        MOV    r11 .two_full
        CALL   .glide_to
        CALL   .fill_and_empty
        MOV    r11 .all_half
        CALL   .glide_to
        MOVIL  r11 PROGRAM_1
        CALL   .recall

# ---- The main loop

.main
        CALL   .read_buttons
        MOV    r7 r10
        ANDI   r10 SAVE
        JEQ    .main:programs
        CALL   .save
.main:programs
        MOV    r11 r7
        ANDI   r11 ANY_PROGRAM
        JEQ    .main:play
        CALL   .recall
.main:play
        ANDI   r7 PLAY
        JNE    .start_show
        CALL   .serve_knobs
        JUC    .main

# Stores the values in the current program, and waits for the button's release.
.save
        MOV    r11 .values
        MOV    r12 PROGRAM
        CALL   .copy_values
        ANDI   INDICATORS ANY_PROGRAM
        CALL   .paint_values
        MOVIL  r11 SAVE
        CALL   .await_release
        CALL   .paint_values
        RET

# Recalls the lowest of the programs whose buttons are in r11.
.recall
        MOV    PROGRAM .programs
        MOVIL  INDICATORS PROGRAM_1
.recall:seek
        MOV    r10 INDICATORS
        AND    r10 r11
        JNE    .recall:found
        ADDI   PROGRAM RINGS
        LSHI   INDICATORS 1
        JUC    .recall:seek
.recall:found
        MOV    r11 PROGRAM
        MOV    r12 .values
        CALL   .copy_values
        CALL   .paint_values
        RET

# Copies a value for each ring from the address r11 to the address r12.
.copy_values
        MOV    r13 r11
        ADDI   r13 RINGS
.copy_values:next
        LOAD   r10 r11
        STORE  r12 r10
        ADDI   r11 1
        ADDI   r12 1
        CMP    r11 r13
        JNE    .copy_values:next
        RET

# ---- Knobs

# Reads the knobs once, and serves each.
.serve_knobs
        PUSH   r7
        PUSH   r8
        MOVIL  r11 READ_KNOBS
        CALL   .read_pins
        MOV    r7 r10
        MOV    r8 ZERO          # the knob, from 0
.serve_knobs:next
        MOV    r11 r8
        MOV    r12 r7
        ANDI   r12 BOTH_PINS
        CALL   .serve_knob
        RSHI   r7 PINS_PER_KNOB
        ADDI   r8 1
        CMPI   r8 RINGS
        JNE    .serve_knobs:next
        POP    r8
        POP    r7
        RET

# Follows knob r11, whose pins are r12. Closing both contacts arms it, and the
# contact that opens first tells which way it is turning.
.serve_knob
        MOV    r13 ONE
        LSH    r13 r11
        CMPI   r12 BOTH_CLOSED
        JNE    .serve_knob:open
        OR     ARMED r13
        RET
.serve_knob:open
        AND    r13 ARMED
        JEQ    .serve_knob:done
        XOR    ARMED r13
        MOV    r13 .values
        ADD    r13 r11
        LOAD   r10 r13
        CMPI   r12 CLOCKWISE
        JEQ    .serve_knob:up
        CMPI   r12 ANTICLOCKWISE
        JNE    .serve_knob:done
        SUBI   r10 1
        JUC    .serve_knob:check
.serve_knob:up
        ADDI   r10 1
.serve_knob:check
        CMPI   r10 RING_LIGHTS
        JHI    .serve_knob:done # unsigned, so -1 is too high as well
        STORE  r13 r10
        ORI    INDICATORS SAVE
        CALL   .paint_values
.serve_knob:done
        RET

# ---- Light shows. Each is an endless loop, which .pause leaves for .stop_show.

`define SHOWS           4
`define WIDE_BAND       5
`define WIDE_BAND_MS    35
`define NARROW_BAND     1
`define NARROW_BAND_MS  200
`define DOT_MOVES       56
`define DOT_MS          11
`define FRAME_MS        2

.start_show
        CALL   .paint_dark
        MOVIL  r11 PLAY
        CALL   .await_release
        MOV    IN_SHOW ONE
        CMPI   SHOW SHOWS
        JNE    .start_show:next
        MOV    SHOW ZERO
.start_show:next
        ADDI   SHOW 1
        CMPI   SHOW 1
        JEQ    .show_wide_bands
        CMPI   SHOW 2
        JEQ    .show_narrow_bands
        CMPI   SHOW 3
        JEQ    .show_dot
        JUC    .show_breathing

.stop_show
        MOVIL  rsp STACK_LOW    # drops the calls that the show was in
        MOVIU  rsp STACK_HIGH
        MOV    IN_SHOW ZERO
        CALL   .paint_values
        MOVIL  r11 PLAY
        CALL   .await_release
        JUC    .main$r14

.show_wide_bands
        MOV    r8 ZERO
        ORI    r8 WIDE_BAND
        MOV    r9 ZERO
        ORI    r9 WIDE_BAND_MS
        JUC    .show_bands
.show_narrow_bands
        MOV    r8 ZERO
        ORI    r8 NARROW_BAND
        MOV    r9 ZERO
        ORI    r9 NARROW_BAND_MS
# Lit and dark bands, r8 lights wide, crawl one place every r9 ms.
.show_bands
        MOV    r7 ZERO
.show_bands:band
        XORI   r7 1
        MOV    r11 r7
        MOV    r12 r8
        MOV    r13 r9
        CALL   .crawl
        JUC    .show_bands:band

.show_dot
        MOV    r11 ONE
        CALL   .shift
        CALL   .latch
        MOV    r11 ZERO
        MOV    r12 ZERO
        ORI    r12 DOT_MOVES
        MOV    r13 ZERO
        ORI    r13 DOT_MS
        CALL   .crawl
        CALL   .paint_dark
        JUC    .show_dot

.show_breathing
        CALL   .show_dark_frame
        CALL   .fill_and_empty
        JUC    .show_breathing

# Shifts the bit r11 in r12 times, showing each move for r13 ms.
.crawl
        PUSH   r7
        PUSH   r8
        PUSH   r9
        MOV    r7 r11
        MOV    r8 r12
        MOV    r9 r13
.crawl:next
        MOV    r11 r7
        CALL   .shift
        CALL   .latch
        MOV    r11 r9
        CALL   .pause
        SUBI   r8 1
        JNE    .crawl:next
        POP    r9
        POP    r8
        POP    r7
        RET

# ---- Time

`define COUNTER           2     # the external address of the microseconds' low word
`define MILLISECOND_LOW   0xE8  # 1,000 microseconds
`define MILLISECOND_HIGH  0x03

# Waits r11 ms. During a show it watches Play/Pause, and a press ends the show.
.pause
        PUSH   r7
        PUSH   r8
        MOV    r8 r11
        CALL   .read_counter
        MOV    r7 r10           # when this millisecond began
.pause:wait
        CMPI   IN_SHOW 0
        JEQ    .pause:time
        CALL   .read_buttons
        ANDI   r10 PLAY
        JNE    .stop_show
.pause:time
        CALL   .read_counter
        SUB    r10 r7           # right even when the counter's word has wrapped
        MOVIL  r11 MILLISECOND_LOW
        MOVIU  r11 MILLISECOND_HIGH
        CMP    r10 r11
        JLO    .pause:wait
        ADD    r7 r11
        SUBI   r8 1
        JNE    .pause:wait
        POP    r8
        POP    r7
        RET

# r10 <- the microseconds, modulo 65,536.
.read_counter
        MOV    r10 ZERO
        ORI    r10 COUNTER
        LOADX  r10 r10
        RET

# ---- Animation

# Fills the rings, stays for a frame, and empties them.
.fill_and_empty
        MOV    r11 .all_full
        CALL   .glide_to
        CALL   .show_frame
        MOV    r11 .all_dark
        CALL   .glide_to
        RET

# Shows frames in which each ring moves by one light, until they are the picture at r11.
.glide_to
        PUSH   r7
        MOV    r7 r11
.glide_to:next
        MOV    r11 r7
        CALL   .approach
        CMPI   r10 0
        JEQ    .glide_to:done
        CALL   .show_frame
        JUC    .glide_to:next
.glide_to:done
        POP    r7
        RET

# Moves each ring of .frame one light nearer to the picture at r11. r10 <- how many moved.
.approach
        PUSH   r7
        MOV    r7 r11
        ADDI   r7 RINGS
        MOV    r10 ZERO
        MOV    r12 .frame
.approach:ring
        LOAD   r13 r12
        LOAD   r14 r11
        CMP    r13 r14
        JEQ    .approach:next
        JHI    .approach:down
        ADDI   r13 1
        JUC    .approach:moved
.approach:down
        SUBI   r13 1
.approach:moved
        STORE  r12 r13
        ADDI   r10 1
.approach:next
        ADDI   r11 1
        ADDI   r12 1
        CMP    r11 r7
        JNE    .approach:ring
        POP    r7
        RET

.show_dark_frame
        MOV    r11 .all_dark
        MOV    r12 .frame
        CALL   .copy_values     # and on into .show_frame
.show_frame
        MOV    r11 .frame
        MOV    r12 ZERO
        ORI    r12 ALL_FIVE
        CALL   .paint
        MOV    r11 ZERO
        ORI    r11 FRAME_MS
        CALL   .pause
        RET

# ---- Lights

.paint_dark
        MOV    r11 .all_dark
        MOV    r12 ZERO
        JUC    .paint

.paint_values
        MOV    r11 .values
        MOV    r12 INDICATORS   # and on into .paint
# Shows the three values at the address r11, and the indicators r12. The last
# light of the chain is shifted in first.
.paint
        PUSH   r7
        PUSH   r8
        MOV    r7 r11
        MOV    r8 r11
        ADDI   r8 LAST_RING
        MOV    r11 r12
        CALL   .shift_indicators
.paint:ring
        LOAD   r11 r8
        CALL   .shift_ring
        SUBI   r8 1
        CMP    r8 r7
        JHS    .paint:ring
        CALL   .latch
        POP    r8
        POP    r7
        RET

# Shifts in the indicators r11, the highest bit first.
.shift_indicators
        PUSH   r7
        PUSH   r8
        MOV    r7 r11
        MOV    r8 ZERO
        ORI    r8 INDICATOR_COUNT
.shift_indicators:next
        MOV    r11 r7
        RSHI   r11 LAST_INDICATOR
        CALL   .shift
        LSHI   r7 1
        SUBI   r8 1
        JNE    .shift_indicators:next
        POP    r8
        POP    r7
        RET

# Shifts in a ring whose first r11 lights are lit.
.shift_ring
        PUSH   r7
        PUSH   r8
        MOV    r7 r11
        MOV    r8 ZERO
        ORI    r8 RING_LIGHTS   # the light, counted from 1
.shift_ring:next
        MOV    r11 ZERO
        CMP    r8 r7
        JHI    .shift_ring:shift
        MOV    r11 ONE
.shift_ring:shift
        CALL   .shift
        SUBI   r8 1
        JNE    .shift_ring:next
        POP    r8
        POP    r7
        RET

# Shifts bit 0 of r11 into the LED drivers. Nothing shows until .latch.
.shift
        ANDI   r11 1
        PUSH   r11
        ORI    r11 CLOCK_LOW
        CALL   .write_lights
        POP    r11
        ORI    r11 CLOCK_HIGH
        JUC    .write_lights

.latch
        MOVIL  r11 LATCH_OPEN   # and on into .write_lights
# Writes the low byte of r11 to the first expander. r10 <- as .transfer.
.write_lights
        MOV    r12 r11
        MOVIL  r11 WRITE_LIGHTS
        JUC    .transfer

# ---- Switches

# Waits until the button in the low byte of r11 is up.
.await_release
        PUSH   r7
        MOV    r7 r11
.await_release:next
        CALL   .read_buttons
        AND    r10 r7
        JNE    .await_release:next
        POP    r7
        RET

# r10 <- the buttons that are down.
.read_buttons
        MOVIL  r11 READ_BUTTONS
        CALL   .read_pins
        RSHI   r10 FIRST_BUTTON_PIN
        XORI   r10 ALL_FIVE     # a button that is down reads 0
        RET

# r10 <- the pins of the expander that the low byte of r11 asks to read.
.read_pins
        NOT    r12 ZERO         # to send 1s is to leave SDA to the expander
        CALL   .transfer
        RSHI   r10 1
        RET

# ---- I2C

`define PULSES_PER_BYTE 9
`define NINTH_BIT       0x80    # just below a byte that is in the high half
`define HALF_PULSE      32      # rounds of .wait: SCL runs at about 97 kHz
`define REST            228     # likewise, between transfers

# One transfer: the low byte of r11, which is the address, and then that of r12.
# r10 <- as .exchange_byte, for the second.
.transfer
        STOREX SDA LOW          # START: data falls while the clock is high
        CALL   .wait_half_pulse
        STOREX SCL LOW
        CALL   .exchange_byte
        MOV    r11 r12
        CALL   .exchange_byte
        STOREX SDA LOW          # STOP: data rises while the clock is high
        CALL   .wait_half_pulse
        STOREX SCL RELEASED
        CALL   .wait_half_pulse
        STOREX SDA RELEASED
        MOV    r14 ZERO
        ORI    r14 REST
        JUC    .wait

# Offers the low byte of r11, and then a 1, on nine pulses of the clock. It keeps r12.
# r10 <- the nine levels that SDA really had. The lowest is 0 for an acknowledgement.
.exchange_byte
        MOV    r10 r11
        LSHI   r10 8
        ORI    r10 NINTH_BIT
        MOV    r13 ZERO
        ORI    r13 PULSES_PER_BYTE
.exchange_byte:next
        MOV    r14 r10
        RSHI   r14 15
        STOREX SDA r14
        CALL   .wait_half_pulse
        STOREX SCL RELEASED
        CALL   .wait_half_pulse
        LOADX  r14 SDA
        STOREX SCL LOW
        LSHI   r10 1
        OR     r10 r14
        SUBI   r13 1
        JNE    .exchange_byte:next
        RET

# A reset in mid-byte can leave an expander holding SDA low, and then no START can
# be made. Pulses the clock until it lets go, which takes one byte at most.
.free_bus
        MOV    r13 ZERO
        ORI    r13 PULSES_PER_BYTE
.free_bus:next
        LOADX  r10 SDA
        CMP    r10 RELEASED
        JEQ    .free_bus:done
        STOREX SCL LOW
        CALL   .wait_half_pulse
        STOREX SCL RELEASED
        CALL   .wait_half_pulse
        SUBI   r13 1
        JNE    .free_bus:next
.free_bus:done
        RET

.wait_half_pulse
        MOV    r14 ZERO
        ORI    r14 HALF_PULSE   # and on into .wait
# Waits r14 rounds of seven clocks. It changes no other register.
.wait
        SUBI   r14 1
        JNE    .wait
        RET
