; Sieve of Eratosthenes, 50 times over. The count of primes below 100 is left in leds.
        .data
table:  .space 100
end:

        .text
        @4 = #table             ; @0 stays 0
        @5 = #end
        @8 = #100               ; the limit
        @6 = #50                ; rounds
round:  @1 = #table
clear:  [@1] = @0
        @1 = @1 + #1
        cmp @1, @5
        jlt clear

        @7 = #0                 ; the count
        @2 = #2                 ; the candidate
test:   @1 = @4 + @2
        @3 = [@1]
        cmp @3, @0
        jne next
        @7 = @7 + #1            ; a prime: cross out its multiples
        jmp step
cross:  [@1] = @2
step:   @1 = @1 + @2
        cmp @1, @5
        jlt cross
next:   @2 = @2 + #1
        cmp @2, @8
        jlt test
        @6 = @6 + #-1
        cmp @6, @0
        jne round
        show @7
done:   jmp done
