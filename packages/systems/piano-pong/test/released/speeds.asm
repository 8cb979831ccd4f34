// What the speed switch means. Times are in milliseconds.

//            crossing  quickening  fastest  margin  look        fumbles
speeds: .word 3000      30          2200     400     LOOK_CUED   96
        .word 2400      40          1700     320     LOOK_CUED   60
        .word 1900      40          1200     250     LOOK_CUED   36
        .word 1500      40          900      190     LOOK_PLAIN  16
        .word 1150      35          700      140     LOOK_PLAIN  3

crossing: .word 0               // the time that the next ball will take

// Gives in r0 the field r0 of the chosen speed. Changes only r0 and r1.
speed_setting:
        li speeds r1
        add r1 r0
        li SWITCH_SPEED r1
        load r1 r1
speed_row:
        bcond speed_found r1 1 le
        addi SPEED_WORDS r0
        subi 1 r1
        br speed_row
speed_found:
        load r0 r0
        ret

// Sets the pace of a new rally.
slow_down:
        push r12
        movi SPEED_CROSSING r0
        call speed_setting
        li crossing r1
        stor r0 r1
        pop r12
        ret

// Makes the ball a little quicker, up to the speed's limit.
quicken:
        push r12
        li crossing r3
        load r2 r3
        movi SPEED_QUICKENING r0
        call speed_setting
        sub r0 r2
        movi SPEED_FASTEST r0
        call speed_setting
        bcond quicken_done r2 r0 lt
        stor r2 r3
quicken_done:
        pop r12
        ret
