// Memory: the whole tune so far flies over, a ball for each note, and only the newest shows what
// it is. The receiver repeats them all, then adds a note.

.equ LONGEST_TUNE 120           // from there on, a new note takes the place of the last
.equ BREATH_MS 200              // between one ball's window and the next
.equ OPEN_TUNE_SPEED 1          // up to this speed every ball shows its note

tune:          .space LONGEST_TUNE      // rows
tune_length:   .word 0
tune_launched: .word 0
tune_caught:   .word 0
tune_receiver: .word 0
tune_next_due: .word 0

memory_start:
        liw tune_length r1
        stor r15 r1
        jmp rally_start

memory_miss:
        liw tune_length r1
        stor r15 r1
        movi 0 r8
        jmp rally_miss

memory_catch:
        liw tune_caught r1
        load r0 r1
        addi 1 r0
        stor r0 r1
        liw tune_length r1
        load r1 r1
        jcond remove_ball r0 r1 lt
        push r12
        call count_catch
        pop r12
        jmp hold_ball

memory_send:
        push r12
        call remove_ball
        pop r12
        liw tune_length r1
        load r0 r1
        bcond tune_has_room r0 LONGEST_TUNE lt
        subi 1 r0
tune_has_room:
        liw tune r2
        add r0 r2
        stor r6 r2
        addi 1 r0
        stor r0 r1
        liw tune_launched r1
        stor r15 r1
        liw tune_caught r1
        stor r15 r1
        xori BOTH r5
        liw tune_receiver r1
        stor r5 r1
        li crossing r0
        load r0 r0
        add r9 r0
        liw tune_next_due r1
        stor r0 r1

// Launches the tune's next ball when its time has come.
memory_frame:
        liw tune_launched r3
        load r2 r3
        liw tune_length r0
        load r0 r0
        bcond tune_waits r2 r0 ge
        liw tune_next_due r7
        load r7 r7
        push r12
        call time_until_launch
        pop r12
        bcond launch_tune_ball r0 0 le
tune_waits:
        ret

// Launches note r2 of the tune, to be due at r7. r3 points to tune_launched.
launch_tune_ball:
        push r12
        liw tune r6
        add r2 r6
        load r6 r6
        addi 1 r2
        stor r2 r3
        liw tune_receiver r5
        load r5 r5
        call spare_ball
        call launch_ball
        movi SPEED_MARGIN r0
        call speed_setting
        add r0 r7
        add r0 r7
        addui BREATH_MS r7
        liw tune_next_due r1
        stor r7 r1
        pop r12

        li SWITCH_SPEED r0
        load r0 r0
        bcond ball_stays_open r0 OPEN_TUNE_SPEED le
        liw tune_launched r0
        load r0 r0
        liw tune_length r1
        load r1 r1
        bcond ball_stays_open r0 r1 eq
        movi LOOK_SECRET r0
        movi BALL_LOOK r1
        add r4 r1
        stor r0 r1
ball_stays_open:
        ret
