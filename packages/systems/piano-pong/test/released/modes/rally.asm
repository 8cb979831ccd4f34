// Rally: one ball. Serve, catch, send; whoever misses loses a point and serves.

rally_start:
        movi LEFT r5
        jmp give_serve

rally_catch:
        push r12
        call count_catch
        call quicken
        pop r12
        jmp hold_ball

// The loser serves once no ball is left, which in this mode is at once.
rally_miss:
        push r12
        call remove_ball
        call lose_point
        pop r12
        bcond no_serve r0 0 eq
        jcond give_serve r8 0 eq
no_serve:
        ret
