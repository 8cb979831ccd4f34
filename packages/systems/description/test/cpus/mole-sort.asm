// Bubble sort of 100 bytes, each 37 more than the last, modulo 101. The count of swaps is left in top.
        .equ TABLE 0x400
        .equ LAST TABLE + 99

        push TABLE
        push 0
fill:   push 37                 // address value
        add
        push 100
        over
        less
        jz small
        sub 101
small:  dup
        pick 2
        store.b
        swap
        sub -1
        swap
        push LAST
        pick 2
        less
        jz fill
        drop
        drop

        push 99
        push 0
pass:   push TABLE              // passes swaps
pair:   dup                     // passes swaps address
        sub -1
        load.b
        over
        load.b
        over
        over
        less                    // passes swaps address right left (right < left)
        jz sorted
        pick 2
        sub -1
        store.b
        over
        store.b
        swap
        sub -1
        swap
        jump onward
sorted: drop
        drop
onward: sub -1
        push LAST - 1
        over
        less
        jz pair
        drop
        swap
        sub 1
        swap
        over
        jz done
        jump pass
done:   stop
