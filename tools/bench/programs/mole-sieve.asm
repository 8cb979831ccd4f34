// Sieve of Eratosthenes, 50 times over. The count of primes below 100 is left in top.
        .equ TABLE 0x400
        .equ LAST TABLE + 99

        push 50
round:  push TABLE              // rounds address
clear:  push 0
        over
        store.b
        sub -1
        push LAST
        over
        less
        jz clear
        drop

        push 0
        push 2
test:   dup                     // rounds count candidate
        push TABLE
        add                     // rounds count candidate address
        dup
        load.b
        jz step
        drop
        jump next
cross:  over                    // a prime: cross out its multiples
        over
        store.b
step:   over
        add
        push LAST
        over
        less
        jz cross
        drop
        swap                    // and count it
        sub -1
        swap
next:   sub -1
        push 99
        over
        less
        jz test
        drop
        swap
        sub 1                   // count rounds
        dup
        jz done
        swap
        drop
        jump round
done:   drop
        stop
