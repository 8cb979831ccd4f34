// The machine as a player. It presses keys like anyone else, and is judged like anyone else.

.equ OFF_FORM_FUMBLES 48        // added for one side when it plays itself, so that matches end
.equ WRONG_BY 2                 // rows: far enough to be another key in the white range too

off_form_side: .word 0

// How long before BALL_DUE the machine plays a ball, by the ball's phase.
//                 title  serve        flight  catch  send
head_starts: .word 0      SEND_MS-900  20      0      SEND_MS-400

pick_off_form_side:
        push r12
        movi 0 r0
        li humans r1
        load r1 r1
        bcond side_picked r1 0 ne
        call random
        andi 1 r0
        addi LEFT r0
side_picked:
        liw off_form_side r1
        stor r0 r1
        pop r12
        ret

// Plays at most one key a frame. Any registers.
let_machine_play:
        push r12
        li humans r5
        load r5 r5
        xori BOTH r5
        liw is_ripe r0
        call find_ball
        bcond machine_rests r4 0 eq
        call read_ball
        call is_flying
        bcond machine_sends r0 0 eq
        call roll_for_fumble
        bcond machine_fumbles r0 0 lt
        movi BALL_NOTE r0
        add r4 r0
        load r0 r0
        br machine_presses
machine_fumbles:
        mov r6 r0
        addi WRONG_BY r0
        call playable_row
        br machine_has_row
machine_sends:
        call pick_row
machine_has_row:
        call note_of_row
machine_presses:
        call press_for_machine
machine_rests:
        pop r12
        ret

// The machine, as player r5, presses row r6, which sounds as note r0. Any registers.
press_for_machine:
        push r12
        mov r0 r4
        call sound_note
        call flash_key
        pop r12
        mov r9 r7
        jmp play_key

// A test for find_ball: the moment has come for the machine to play it.
is_ripe:
        movi BALL_MARGIN r0
        add r4 r0
        load r0 r0
        jcond test_fails r0 0 eq        // a ball with no window is not for catching
        movi BALL_PHASE r0
        add r4 r0
        load r0 r0
        liw head_starts r1
        add r0 r1
        load r1 r1
        add r9 r1
        movi BALL_DUE r0
        add r4 r0
        load r0 r0
        sub r0 r1
        jcond test_fails r1 0 lt
        movi 1 r0
        ret

// Gives a negative r0 if player r5 is to fumble this catch. A long rally tires the machine.
roll_for_fumble:
        push r12
        movi SPEED_FUMBLES r0
        call speed_setting
        li STATUS_STREAK r3
        load r3 r3
        shr 2 r3
        add r0 r3
        liw off_form_side r0
        load r0 r0
        bcond odds_known r0 r5 ne
        addi OFF_FORM_FUMBLES r3
odds_known:
        call random
        movi MODE_DICE r1
        add r10 r1
        load r1 r1
        and r1 r0
        bcond dice_rolled r1 0 eq
        sub r3 r0
dice_rolled:
        pop r12
        ret
