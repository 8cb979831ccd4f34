/**
 * For each CPU: 3 + 2 + 1 by recursion, in its own idiom, with `sum` as the routine. `bug` replaces
 * some of it, so that the line marked RETURN goes astray for what the line marked BLAME wrote.
 */
export const RECURSIONS = {
  scrap: {
    result: "r2",
    bug: [/pop r1 (.*\n.*)pop r12/, "pop r12 // BLAME$1pop r1"],
    source: `
        li 0x3000 r11
        movi 3 r1
        call sum        // OUTER
        halt            // AFTER
sum:    movi 0 r2       // ENTRY
        jcond done r1 0 eq
        push r12
        push r1
        subi 1 r1
        call sum        // INNER
        pop r1          // FIRST
        pop r12
        add r1 r2
done:   ret             // RETURN`,
  },
  cr16: {
    result: "r10",
    bug: [/PUSH r11(.*)POP r11/s, "PUSH r11 # BLAME$1NOP"],
    source: `
        MOVIL rsp 0xFF
        MOVIU rsp 0x0F
        MOVIL r11 3
        CALL .sum       # OUTER
        BUC -1          # AFTER
.sum
        MOVIL r10 0     # ENTRY
        CMPI r11 0
        JEQ .done
        PUSH r11
        SUBI r11 1
        MOV r1 .sum
        CALL r1         # INNER
        POP r11         # FIRST
        ADD r10 r11
.done
        RET             # RETURN`,
  },
  acc3t: {
    result: "acc",
    bug: [/sw 1\(\$sp\)(.*)sbr 2/s, "sw 1($$sp) # BLAME$1sbr 1"],
    source: `
        sbr -2
        jal sum         # OUTER
         li 3
done:   j done          # AFTER
sum:    jnz more        # ENTRY
         sw 1($sp)
        ret
         addi 0
more:   li 1
        sw one
        lw 1($sp)
        sbr -2
        jal sum         # INNER
         sub one
        sbr 2           # FIRST
        ret             # RETURN
         add 1($sp)`,
  },
  hopper: {
    result: "v0",
    bug: [/pop \$t0(.*\n.*)pop \$ra/, "pop $$ra # BLAME$1pop $$t0"],
    source: `
        cpi $t0, 3
        jal sum         # OUTER
done:   jl done         # AFTER
sum:    clear $v0       # ENTRY
        cmp $t0, $v0
        jr $ra, 110
        push $ra
        push $t0
        addi $t0, -1
        jal sum, 001    # INNER
        pop $t0         # FIRST
        pop $ra
        add $v0, $t0
        jr $ra          # RETURN`,
  },
  jahs: {
    result: "r0",
    bug: [/cr \$t0(.*)jr \$t0/s, "si $$ra, 100 # BLAME$1jr $$ra # RETURN"],
    source: `
        si $a0, 3
        srj sum         # OUTER
done:   j done          # AFTER
sum:    si $r0, 0       # ENTRY
        sr $a0
        cr $cr
        bez leave
        addi $sp, -2
        sm $sp, 0
        sr $ra
        sm $sp, 1
        addi $a0, -1
        srj sum         # INNER
        lm $sp, 0       # FIRST
        add $r0
        cr $r0
        lm $sp, 1
        cr $t0
        addi $sp, 2
        jr $t0
leave:  jr $ra`,
  },
  lime: {
    result: "a1",
    bug: ["lw ra, 1(sp)", "lw ra, 0(sp) // BLAME"],
    source: `
        set a0, 3
        jal ra, sum     // OUTER
done:   jal t2, done    // AFTER
sum:    set a1, 0       // ENTRY
        bne a0, a1, more
        jal t2, leave
more:   dec sp, 2
        sw ra, 1(sp)
        sw a0, 0(sp)
        dec a0, 1
        jal ra, sum     // INNER
        lw a0, 0(sp)    // FIRST
        lw ra, 1(sp)
        inc sp, 2
        add a1, a1, a0
leave:  jalr t2, 0(ra)  // RETURN`,
  },
  minirisc: {
    result: "a1",
    bug: ["lw ra, 2(sp)", "lw ra, 0(sp) # BLAME"],
    source: `
        addi a0, zero, 3
        jal ra, sum     # OUTER
        beq zero, zero, 0 # AFTER
sum:    add a1, zero, zero # ENTRY
        bgt a0, zero, more
        jal zero, 0(ra)
more:   addi sp, -4
        sw ra, 2(sp)
        sw a0, 0(sp)
        addi a0, -1
        jal ra, sum     # INNER
        lw a0, 0(sp)    # FIRST
        lw ra, 2(sp)
        addi sp, 4
        add a1, a1, a0
        jal zero, 0(ra) # RETURN`,
  },
  schwap: {
    result: "t1",
    bug: [/pop \$t0(.*\n.*)pop \$ra/, "pop $$ra # BLAME$1pop $$t0"],
    source: `
        cpy $t0 3
        jal sum         # OUTER
        sudo 0          # AFTER
sum:    cpy $t1 $z0     # ENTRY
        bne $t0 $z0 more
        j done
more:   psh $ra
        psh $t0
        sub $t0 1
        jal sum         # INNER
        pop $t0         # FIRST
        pop $ra
        add $t1 $t0
done:   jr $ra          # RETURN`,
  },
};
