# Calls the I2C device at 0x38, and leaves r10 = 1 if it answers, or 0.
# On the board, external words 0 and 1 are the clock and data lines: storing 0
# pulls a line low, and storing 1 lets it go. To be the device, pull SDA low.

`define WRITE_TO_DEVICE 0x70    # its address, then 0 for a write
`define BITS_IN_A_BYTE  8
`define STACK_LOW       0xFF
`define STACK_HIGH      0x0F
`define SCL      r0             # the lines' addresses, 0 and 1 ...
`define SDA      r1
`define LOW      r0             # ... are also their two levels
`define RELEASED r1

        MOVIL  rsp STACK_LOW
        MOVIU  rsp STACK_HIGH
        XOR    SCL SCL
        MOV    SDA SCL
        ADDI   SDA 1

        STOREX SCL RELEASED     # start: data falls while the clock is high
        STOREX SDA LOW
        STOREX SCL LOW
        MOVIU  r11 WRITE_TO_DEVICE
        CALL   .send_byte
        STOREX SDA LOW          # stop: data rises while the clock is high
        STOREX SCL RELEASED
        STOREX SDA RELEASED
.done
        JUC    .done

# Sends the high byte of r11, top bit first. r10 <- 1 if it is acknowledged.
.send_byte
        MOV    r2 LOW
        ADDI   r2 BITS_IN_A_BYTE
.send_byte:next
        MOV    r12 r11
        RSHI   r12 15
        CALL   .exchange_bit
        LSHI   r11 1
        SUBI   r2 1
        JNE    .send_byte:next
        MOV    r12 RELEASED     # the ninth bit is the device's, and low means yes
        CALL   .exchange_bit
        XORI   r10 1
        RET

# Puts r12 on the data line for one clock pulse. r10 <- the level that it had.
.exchange_bit
        STOREX SDA r12
        STOREX SCL RELEASED
.exchange_bit:wait
        LOADX  r10 SCL          # a slow device may hold the clock low
        CMPI   r10 0
        JEQ    .exchange_bit:wait
        LOADX  r10 SDA
        STOREX SCL LOW
        RET
