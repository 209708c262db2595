//go:build !purego

#include "textflag.h"

// ROW adds the two numbers at a, times their weights in both strips, to one and two.
#define ROW(a, one, two) \
	VPBROADCASTD a, Z18; \
	VPDPWSSD     Z16, Z18, one; \
	VPDPWSSD     Z17, Z18, two

// LOAD also asks for the weights further on, which do not fit the nearer caches.
#define LOAD(at) \
	PREFETCHT0 (2048+at)(BX); \
	PREFETCHT0 (2048+at)(BX)(R15*1); \
	VMOVDQU32 at(BX), Z16; \
	VMOVDQU32 at(BX)(R15*1), Z17

// FINISH adds one and two, as floats, to the current row of c and moves to the next.
#define FINISH(one, two) \
	VCVTDQ2PS   one, one; \
	VCVTDQ2PS   two, two; \
	VFMADD213PS (DI), Z19, one; \
	VFMADD213PS (DI)(R14*1), Z19, two; \
	VMOVUPS     one, (DI); \
	VMOVUPS     two, (DI)(R14*1); \
	ADDQ        R8, DI; \
	ADDQ        R9, SI

#define CLEAR(a, b, c, d) \
	VPXORD a, a, a; \
	VPXORD b, b, b; \
	VPXORD c, c, c; \
	VPXORD d, d, d

// func productWide(c *float32, a, b *int16, cRow, cStrip, aRow, aPair, rows, inner, strips int, unit float32)
TEXT ·productWide(SB), NOSPLIT, $16-84
	MOVQ         c+0(FP), AX
	MOVQ         AX, at-8(SP)
	MOVQ         strips+72(FP), AX
	MOVQ         AX, left-16(SP)
	MOVQ         b+16(FP), R11
	MOVQ         cRow+24(FP), R8
	MOVQ         cStrip+32(FP), R14
	MOVQ         aRow+40(FP), R9
	MOVQ         aPair+48(FP), R10
	MOVQ         inner+64(FP), R15
	VBROADCASTSS unit+80(FP), Z19
	SHLQ         $2, R8
	SHLQ         $2, R14
	SHLQ         $1, R9
	SHLQ         $1, R10
	SHLQ         $5, R15
	LEAQ         (R9)(R9*2), R12

strips:
	MOVQ at-8(SP), DI
	MOVQ a+8(FP), SI
	MOVQ rows+56(FP), DX
	LEAQ (R11)(R15*1), CX

rows:
	TESTQ DX, DX
	JZ    done
	CLEAR(Z0, Z1, Z2, Z3)
	CLEAR(Z4, Z5, Z6, Z7)
	MOVQ  SI, AX
	MOVQ  R11, BX
	CMPQ  DX, $4
	JL    one
	CMPQ  DX, $8
	JL    four
	CLEAR(Z8, Z9, Z10, Z11)
	CLEAR(Z12, Z13, Z14, Z20)
	LEAQ  (SI)(R9*4), R13
	PCALIGN $32

eight:
	LOAD(0)
	ROW((AX), Z0, Z1)
	ROW((AX)(R9*1), Z2, Z3)
	ROW((AX)(R9*2), Z4, Z5)
	ROW((AX)(R12*1), Z6, Z7)
	ROW((R13), Z8, Z9)
	ROW((R13)(R9*1), Z10, Z11)
	ROW((R13)(R9*2), Z12, Z13)
	ROW((R13)(R12*1), Z14, Z20)
	ADDQ R10, AX
	ADDQ R10, R13
	ADDQ $64, BX
	CMPQ BX, CX
	JB   eight
	FINISH(Z0, Z1)
	FINISH(Z2, Z3)
	FINISH(Z4, Z5)
	FINISH(Z6, Z7)
	FINISH(Z8, Z9)
	FINISH(Z10, Z11)
	FINISH(Z12, Z13)
	FINISH(Z14, Z20)
	SUBQ $8, DX
	JMP  rows

four:
	LOAD(0)
	ROW((AX), Z0, Z1)
	ROW((AX)(R9*1), Z2, Z3)
	ROW((AX)(R9*2), Z4, Z5)
	ROW((AX)(R12*1), Z6, Z7)
	ADDQ R10, AX
	ADDQ $64, BX
	CMPQ BX, CX
	JB   four
	FINISH(Z0, Z1)
	FINISH(Z2, Z3)
	FINISH(Z4, Z5)
	FINISH(Z6, Z7)
	SUBQ $4, DX
	JMP  rows

one:
	// A single row is contiguous, and a multiple of Lane long. Four sums hide the latency.
	LOAD(0)
	ROW((AX), Z0, Z1)
	LOAD(64)
	ROW(4(AX), Z2, Z3)
	LOAD(128)
	ROW(8(AX), Z4, Z5)
	LOAD(192)
	ROW(12(AX), Z6, Z7)
	ADDQ   $16, AX
	ADDQ   $256, BX
	CMPQ   BX, CX
	JB     one
	VPADDD Z2, Z0, Z0
	VPADDD Z3, Z1, Z1
	VPADDD Z6, Z4, Z4
	VPADDD Z7, Z5, Z5
	VPADDD Z4, Z0, Z0
	VPADDD Z5, Z1, Z1
	FINISH(Z0, Z1)
	DECQ   DX
	JMP    rows

done:
	LEAQ (R11)(R15*2), R11
	ADDQ R14, at-8(SP)
	ADDQ R14, at-8(SP)
	SUBQ $2, left-16(SP)
	JG   strips
	VZEROUPPER
	RET
