// relPrime(5040), by Euclid's subtractions. The result is left in top.
        push 1
try:    push 1
        add
        dup
        push 5040
        call gcd
        sub 1
        jz done
        jump try
done:   stop

// a b -> gcd(a, b)
gcd:    over
        over
        less
        jz larger
        over
        sub
        jump gcd
larger: swap
        dup
        jz found
        over
        sub
        dup
        jz found
        jump gcd
found:  drop
        return
