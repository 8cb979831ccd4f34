; Bubble sort of 100 words, each 37 more than the last, modulo 101. The count of swaps is left in leds.
        .data
table:  .space 100
end:

        .text
        @1 = #table
        @3 = #37
        @4 = #101
        @5 = #end
fill:   @2 = @2 + @3
        cmp @2, @4
        jlt small
        @2 = @2 - @4
small:  [@1] = @2
        @1 = @1 + #1
        cmp @1, @5
        jne fill

        @5 = @5 + #-1           ; the last word
        @6 = #99                ; passes
pass:   @1 = #table
pair:   @2 = @1 + #1
        @3 = [@1]
        @4 = [@2]
        cmp @3, @4
        jlt sorted
        [@1] = @4
        [@2] = @3
        @7 = @7 + #1            ; swaps
sorted: @1 = @1 + #1
        cmp @1, @5
        jne pair
        @6 = @6 + #-1
        cmp @6, @0
        jne pass
        show @7
done:   jmp done
