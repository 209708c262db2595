//go:build !purego

#include "textflag.h"

// func roundAVX(to *int16, from *float32, n int, scale float32)
TEXT ·roundAVX(SB), NOSPLIT, $0-28
	MOVQ         to+0(FP), DI
	MOVQ         from+8(FP), SI
	MOVQ         n+16(FP), CX
	VBROADCASTSS scale+24(FP), Y2

loop:
	SUBQ      $16, CX
	JL        done
	VMULPS    (SI), Y2, Y0
	VMULPS    32(SI), Y2, Y1
	VCVTPS2DQ Y0, Y0
	VCVTPS2DQ Y1, Y1
	VPACKSSDW Y1, Y0, Y0
	VPERMQ    $0xd8, Y0, Y0
	VMOVDQU   Y0, (DI)
	ADDQ      $64, SI
	ADDQ      $32, DI
	JMP       loop

done:
	VZEROUPPER
	RET

// INTERLEAVE rounds eight numbers of a and of b, and stores them in turn.
#define INTERLEAVE(at) \
	VMULPS    at(SI), Y2, Y0; \
	VMULPS    at(BX), Y3, Y1; \
	VCVTPS2DQ Y0, Y0; \
	VCVTPS2DQ Y1, Y1; \
	VPSLLD    $16, Y1, Y1; \
	VPBLENDW  $0xaa, Y1, Y0, Y0; \
	VMOVDQU   Y0, at(DI)

// func pairAVX(to *int16, a, b *float32, n, fromStep, toStep int, aScale, bScale float32)
TEXT ·pairAVX(SB), NOSPLIT, $0-56
	MOVQ         to+0(FP), DI
	MOVQ         a+8(FP), SI
	MOVQ         b+16(FP), BX
	MOVQ         n+24(FP), CX
	MOVQ         fromStep+32(FP), R8
	MOVQ         toStep+40(FP), R9
	VBROADCASTSS aScale+48(FP), Y2
	VBROADCASTSS bScale+52(FP), Y3

loop:
	INTERLEAVE(0)
	INTERLEAVE(32)
	LEAQ (SI)(R8*4), SI
	LEAQ (BX)(R8*4), BX
	LEAQ (DI)(R9*2), DI
	DECQ CX
	JG   loop
	VZEROUPPER
	RET

// PAIR adds the two numbers at a, times their weights in wlo and whi, to lo and hi.
#define PAIR(a, wlo, whi, lo, hi) \
	VPBROADCASTD a, Y10; \
	VPMADDWD     wlo, Y10, Y11; \
	VPMADDWD     whi, Y10, Y12; \
	VPADDD       Y11, lo, lo; \
	VPADDD       Y12, hi, hi

// FINISH adds lo and hi, as floats, to the current row of c and moves to the next.
#define FINISH(lo, hi) \
	VCVTDQ2PS   lo, lo; \
	VCVTDQ2PS   hi, hi; \
	VFMADD213PS (DI), Y13, lo; \
	VFMADD213PS 32(DI), Y13, hi; \
	VMOVUPS     lo, (DI); \
	VMOVUPS     hi, 32(DI); \
	ADDQ        R8, DI; \
	ADDQ        R9, SI

// NEXT moves to the next pair, and repeats the loop until the strip ends.
#define NEXT(loop) \
	ADDQ R10, AX; \
	ADDQ $64, BX; \
	CMPQ BX, CX; \
	JB   loop

#define CLEAR(lo, hi) \
	VPXOR lo, lo, lo; \
	VPXOR hi, hi, hi

// func productAVX(c *float32, a, b *int16, cRow, cStrip, aRow, aPair, rows, inner, strips int, unit float32)
TEXT ·productAVX(SB), NOSPLIT, $0-84
	MOVQ         c+0(FP), R13
	MOVQ         b+16(FP), CX
	MOVQ         cRow+24(FP), R8
	MOVQ         aRow+40(FP), R9
	MOVQ         aPair+48(FP), R10
	MOVQ         strips+72(FP), R14
	VBROADCASTSS unit+80(FP), Y13
	SHLQ         $2, R8
	SHLQ         $1, R9
	SHLQ         $1, R10
	LEAQ         (R9)(R9*2), R12

strip:
	MOVQ R13, DI
	MOVQ a+8(FP), SI
	MOVQ rows+56(FP), DX
	MOVQ CX, R11
	MOVQ inner+64(FP), CX
	SHLQ $5, CX
	ADDQ R11, CX

rows:
	TESTQ DX, DX
	JZ    done
	CLEAR(Y0, Y1)
	CLEAR(Y2, Y3)
	MOVQ  SI, AX
	MOVQ  R11, BX
	CMPQ  DX, $2
	JL    one
	CMPQ  DX, $4
	JL    two
	CLEAR(Y4, Y5)
	CLEAR(Y6, Y7)
	PCALIGN $32

four:
	VMOVDQU    (BX), Y8
	VMOVDQU    32(BX), Y9
	PREFETCHT0 2048(BX)
	PAIR((AX), Y8, Y9, Y0, Y1)
	PAIR((AX)(R9*1), Y8, Y9, Y2, Y3)
	PAIR((AX)(R9*2), Y8, Y9, Y4, Y5)
	PAIR((AX)(R12*1), Y8, Y9, Y6, Y7)
	NEXT(four)
	FINISH(Y0, Y1)
	FINISH(Y2, Y3)
	FINISH(Y4, Y5)
	FINISH(Y6, Y7)
	SUBQ       $4, DX
	JMP        rows

two:
	PAIR((AX), (BX), 32(BX), Y0, Y1)
	PAIR((AX)(R9*1), (BX), 32(BX), Y2, Y3)
	NEXT(two)
	FINISH(Y0, Y1)
	FINISH(Y2, Y3)
	SUBQ $2, DX
	JMP  rows

one:
	// A single row is contiguous, and a multiple of Lane long.
	PAIR((AX), (BX), 32(BX), Y0, Y1)
	PAIR(4(AX), 64(BX), 96(BX), Y0, Y1)
	PAIR(8(AX), 128(BX), 160(BX), Y0, Y1)
	PAIR(12(AX), 192(BX), 224(BX), Y0, Y1)
	ADDQ $16, AX
	ADDQ $256, BX
	CMPQ BX, CX
	JB   one
	FINISH(Y0, Y1)

done:
	MOVQ cStrip+32(FP), AX
	LEAQ (R13)(AX*4), R13
	DECQ R14
	JG   strip
	VZEROUPPER
	RET
