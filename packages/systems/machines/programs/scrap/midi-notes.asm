// SCRAP has no input instruction. Between two instructions its control unit stores a key press
// in the highest free note slot, and software polls that slot.
// Set "note" to note number * 256 + velocity, and "noteready" to 1. The note number ends in r2.

.equ TOP_SLOT 0x3FFF
.equ PATIENCE 1000              // polls before giving up with r2 = 0

        li TOP_SLOT r1
        li PATIENCE r3
.poll                           // a dotted label has a word in the jump table at address 0
        load r2 r1
        jcond pressed r2 0 ne   // four words: it loads that table word, compares and jumps
        subi 1 r3
        jcond poll r3 0 ne
        halt
.pressed
        stor r15 r1             // r15 is 0 by convention, and 0 frees the slot
        shr 8 r2
        halt
