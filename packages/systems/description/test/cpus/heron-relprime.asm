; relPrime(n), by Euclid's subtractions. The result is left in leds.
        .data
n:      .word 5040

        .text
        @1 = #n
        @1 = [@1]
        @2 = #1                 ; m
        @3 = #1
try:    @2 = @2 + #1
        @9 = @1 + #0
        @10 = @2 + #0
        call gcd
        cmp @9, @3
        jne try
        show @2
done:   jmp done

; @1 <- gcd(@1, @2)
gcd:    cmp @1, @2
        jeq return
        jlt smaller
        @1 = @1 - @2
        jmp gcd
smaller:
        @2 = @2 - @1
        jmp gcd
return: ret
