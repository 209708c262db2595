//go:build !purego

#include "textflag.h"

// STEP adds the number at a times the strip in Y8 and Y9 to lo and hi.
#define STEP(a, lo, hi) \
	VBROADCASTSS a, Y10; \
	VFMADD231PS  Y8, Y10, lo; \
	VFMADD231PS  Y9, Y10, hi

// NEXT loads the next row of b into Y8 and Y9.
#define NEXT \
	VMOVUPS (BX), Y8; \
	VMOVUPS 32(BX), Y9; \
	ADDQ    R11, BX

// SINGLE takes one step along a single row of a.
#define SINGLE(lo, hi) \
	NEXT; \
	STEP((AX), lo, hi); \
	ADDQ R10, AX

// STORE adds lo and hi to the current row of c and moves to the next.
#define STORE(lo, hi) \
	VADDPS  (DI), lo, lo; \
	VADDPS  32(DI), hi, hi; \
	VMOVUPS lo, (DI); \
	VMOVUPS hi, 32(DI); \
	ADDQ    R8, DI

#define ZERO(lo, hi) \
	VXORPS lo, lo, lo; \
	VXORPS hi, hi, hi

// TOTAL sums the eight numbers of Y0 into X0.
#define TOTAL \
	VEXTRACTF128 $1, Y0, X1; \
	VADDPS       X1, X0, X0; \
	VHADDPS      X0, X0, X0; \
	VHADDPS      X0, X0, X0; \
	VZEROUPPER

// func productAVX(c, a, b *float32, cRow, aRow, aCol, bRow, rows, inner int)
TEXT ·productAVX(SB), NOSPLIT, $0-72
	MOVQ c+0(FP), DI
	MOVQ a+8(FP), SI
	MOVQ cRow+24(FP), R8
	MOVQ aRow+32(FP), R9
	MOVQ aCol+40(FP), R10
	MOVQ bRow+48(FP), R11
	MOVQ rows+56(FP), DX
	SHLQ $2, R8
	SHLQ $2, R9
	SHLQ $2, R10
	SHLQ $2, R11
	LEAQ (R9)(R9*2), R12

rows:
	TESTQ DX, DX
	JZ    done
	ZERO(Y0, Y1)
	ZERO(Y2, Y3)
	ZERO(Y4, Y5)
	ZERO(Y6, Y7)
	MOVQ  SI, AX
	MOVQ  b+16(FP), BX
	MOVQ  inner+64(FP), CX
	CMPQ  DX, $4
	JL    one

four:
	NEXT
	STEP((AX), Y0, Y1)
	STEP((AX)(R9*1), Y2, Y3)
	STEP((AX)(R9*2), Y4, Y5)
	STEP((AX)(R12*1), Y6, Y7)
	ADDQ R10, AX
	DECQ CX
	JNZ  four
	STORE(Y0, Y1)
	STORE(Y2, Y3)
	STORE(Y4, Y5)
	STORE(Y6, Y7)
	LEAQ (SI)(R9*4), SI
	SUBQ $4, DX
	JMP  rows

one:
	// A single row keeps four partial sums, to hide the latency of the additions.
	CMPQ CX, $4
	JL   rest
	SINGLE(Y0, Y1)
	SINGLE(Y2, Y3)
	SINGLE(Y4, Y5)
	SINGLE(Y6, Y7)
	SUBQ $4, CX
	JMP  one

rest:
	TESTQ CX, CX
	JZ    sum
	SINGLE(Y0, Y1)
	DECQ  CX
	JMP   rest

sum:
	VADDPS Y2, Y0, Y0
	VADDPS Y3, Y1, Y1
	VADDPS Y6, Y4, Y4
	VADDPS Y7, Y5, Y5
	VADDPS Y4, Y0, Y0
	VADDPS Y5, Y1, Y1
	STORE(Y0, Y1)
	ADDQ   R9, SI
	DECQ   DX
	JMP    rows

done:
	VZEROUPPER
	RET

// func addAVX(y, x *float32, n int, a float32)
TEXT ·addAVX(SB), NOSPLIT, $0-28
	MOVQ         y+0(FP), DI
	MOVQ         x+8(FP), SI
	MOVQ         n+16(FP), CX
	VBROADCASTSS a+24(FP), Y2

loop:
	SUBQ        $16, CX
	JL          done
	VMOVUPS     (DI), Y0
	VMOVUPS     32(DI), Y1
	VFMADD231PS (SI), Y2, Y0
	VFMADD231PS 32(SI), Y2, Y1
	VMOVUPS     Y0, (DI)
	VMOVUPS     Y1, 32(DI)
	ADDQ        $64, SI
	ADDQ        $64, DI
	JMP         loop

done:
	VZEROUPPER
	RET

// func dotAVX(x, y *float32, n int) float32
TEXT ·dotAVX(SB), NOSPLIT, $0-28
	MOVQ x+0(FP), DI
	MOVQ y+8(FP), SI
	MOVQ n+16(FP), CX
	ZERO(Y0, Y1)

loop:
	SUBQ        $16, CX
	JL          done
	VMOVUPS     (DI), Y2
	VMOVUPS     32(DI), Y3
	VFMADD231PS (SI), Y2, Y0
	VFMADD231PS 32(SI), Y3, Y1
	ADDQ        $64, SI
	ADDQ        $64, DI
	JMP         loop

done:
	VADDPS Y1, Y0, Y0
	TOTAL
	MOVSS  X0, ret+24(FP)
	RET

DATA terms<>+0(SB)/4, $(4.97)
DATA terms<>+4(SB)/4, $(-4.97)
DATA terms<>+8(SB)/4, $(135135.0)
DATA terms<>+12(SB)/4, $(17325.0)
DATA terms<>+16(SB)/4, $(378.0)
DATA terms<>+20(SB)/4, $(62370.0)
DATA terms<>+24(SB)/4, $(3150.0)
DATA terms<>+28(SB)/4, $(28.0)
GLOBL terms<>(SB), RODATA, $32

// func tanhAVX(x *float32, n int); the formula is that of tanhPortable.
TEXT ·tanhAVX(SB), NOSPLIT, $0-16
	MOVQ x+0(FP), DI
	MOVQ n+8(FP), CX
	VBROADCASTSS terms<>+0(SB), Y4
	VBROADCASTSS terms<>+4(SB), Y5
	VBROADCASTSS terms<>+8(SB), Y6
	VBROADCASTSS terms<>+12(SB), Y7
	VBROADCASTSS terms<>+16(SB), Y8
	VBROADCASTSS terms<>+20(SB), Y9
	VBROADCASTSS terms<>+24(SB), Y10
	VBROADCASTSS terms<>+28(SB), Y11

loop:
	SUBQ        $8, CX
	JL          done
	VMINPS      (DI), Y4, Y0
	VMAXPS      Y0, Y5, Y0
	VMULPS      Y0, Y0, Y1
	VADDPS      Y8, Y1, Y2
	VFMADD213PS Y7, Y1, Y2
	VFMADD213PS Y6, Y1, Y2
	VMULPS      Y0, Y2, Y2
	VMOVAPS     Y11, Y3
	VFMADD213PS Y10, Y1, Y3
	VFMADD213PS Y9, Y1, Y3
	VFMADD213PS Y6, Y1, Y3
	VDIVPS      Y3, Y2, Y2
	VMOVUPS     Y2, (DI)
	ADDQ        $32, DI
	JMP         loop

done:
	VZEROUPPER
	RET

DATA series<>+0(SB)/4, $(-30.0)
DATA series<>+4(SB)/4, $(1.442695)
DATA series<>+8(SB)/4, $(0.0013334)
DATA series<>+12(SB)/4, $(0.0096181)
DATA series<>+16(SB)/4, $(0.0555041)
DATA series<>+20(SB)/4, $(0.2402265)
DATA series<>+24(SB)/4, $(0.6931472)
DATA series<>+28(SB)/4, $(1.0)
GLOBL series<>(SB), RODATA, $32

// func sumExpAVX(x *float32, n int, top float32) float32; the series is that of Exp.
TEXT ·sumExpAVX(SB), NOSPLIT, $0-28
	MOVQ         x+0(FP), DI
	MOVQ         n+8(FP), CX
	VBROADCASTSS top+16(FP), Y4
	VBROADCASTSS series<>+0(SB), Y5
	VBROADCASTSS series<>+4(SB), Y6
	VBROADCASTSS series<>+8(SB), Y7
	VBROADCASTSS series<>+12(SB), Y8
	VBROADCASTSS series<>+16(SB), Y9
	VBROADCASTSS series<>+20(SB), Y10
	VBROADCASTSS series<>+24(SB), Y11
	VBROADCASTSS series<>+28(SB), Y12
	VXORPS       Y0, Y0, Y0

loop:
	VMOVUPS     (DI), Y1
	VSUBPS      Y4, Y1, Y1
	VMAXPS      Y5, Y1, Y1
	VMULPS      Y6, Y1, Y1
	VCVTPS2DQ   Y1, Y2
	VCVTDQ2PS   Y2, Y3
	VSUBPS      Y3, Y1, Y1
	VMOVAPS     Y7, Y3
	VFMADD213PS Y8, Y1, Y3
	VFMADD213PS Y9, Y1, Y3
	VFMADD213PS Y10, Y1, Y3
	VFMADD213PS Y11, Y1, Y3
	VFMADD213PS Y12, Y1, Y3
	VPSLLD      $23, Y2, Y2
	VPADDD      Y2, Y3, Y3
	VADDPS      Y3, Y0, Y0
	ADDQ        $32, DI
	SUBQ        $8, CX
	JG          loop
	TOTAL
	MOVSS       X0, ret+24(FP)
	RET
