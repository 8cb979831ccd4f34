// A mode is a table of routines and traits. Its fields are named in constants.asm.

.equ FAIR_DICE 0x00FF
.equ KIND_DICE 0x03FF           // where one turn takes many catches
.equ NO_DICE 0                  // where a slip only spoils the music

modes:  .word rally_mode multiball_mode memory_mode song_mode free_mode

rally_mode:
        .word rally_start do_nothing judge_key rally_catch rally_miss throw_ball
        .word do_nothing ask_for_start allow_prompt
        .word BOTH FAIR_DICE WINNING_SCORE PHASE_SERVE
        .word rally_title rally_scores rally_result

multiball_mode:
        .word multiball_start multiball_frame judge_key rally_catch multiball_miss multiball_send
        .word do_nothing ask_for_start allow_prompt
        .word BOTH FAIR_DICE WINNING_SCORE PHASE_SERVE
        .word multiball_title rally_scores rally_result

memory_mode:
        .word memory_start memory_frame judge_key memory_catch memory_miss memory_send
        .word do_nothing ask_for_start allow_prompt
        .word BOTH KIND_DICE WINNING_SCORE PHASE_FLIGHT
        .word memory_title memory_scores memory_result

song_mode:
        .word song_start song_frame song_key do_nothing song_miss do_nothing
        .word song_rest song_idle_key song_show
        .word LEFT NO_DICE WINNING_SCORE PHASE_FLIGHT
        .word song_title song_scores no_messages

free_mode:
        .word do_nothing free_frame free_key do_nothing do_nothing do_nothing
        .word do_nothing ask_for_start allow_prompt
        .word BOTH FAIR_DICE 0 PHASE_SERVE
        .word free_title free_scores free_scores

// Runs the mode's routine r0. Any registers.
run_mode:
        add r10 r0
        load r0 r0
        jmp r0

no_messages: .word 0

allow_prompt:
        movi 1 r0
do_nothing:
        ret
