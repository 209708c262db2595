//go:build !purego

#include "textflag.h"

// TOTAL sums the eight numbers of Y0 into X0.
#define TOTAL \
	VEXTRACTF128 $1, Y0, X1; \
	VADDPS       X1, X0, X0; \
	VHADDPS      X0, X0, X0; \
	VHADDPS      X0, X0, X0; \
	VZEROUPPER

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

// func addAllAVX(y *float32, rows **float32, count, n int)
TEXT ·addAllAVX(SB), NOSPLIT, $0-32
	MOVQ y+0(FP), DI
	MOVQ n+24(FP), DX
	XORQ AX, AX

part:
	MOVQ    rows+8(FP), BX
	MOVQ    count+16(FP), CX
	VMOVUPS (DI)(AX*4), Y0
	VMOVUPS 32(DI)(AX*4), Y1
	VMOVUPS 64(DI)(AX*4), Y2
	VMOVUPS 96(DI)(AX*4), Y3

row:
	MOVQ    (BX), SI
	VADDPS  (SI)(AX*4), Y0, Y0
	VADDPS  32(SI)(AX*4), Y1, Y1
	VADDPS  64(SI)(AX*4), Y2, Y2
	VADDPS  96(SI)(AX*4), Y3, Y3
	ADDQ    $8, BX
	DECQ    CX
	JG      row
	VMOVUPS Y0, (DI)(AX*4)
	VMOVUPS Y1, 32(DI)(AX*4)
	VMOVUPS Y2, 64(DI)(AX*4)
	VMOVUPS Y3, 96(DI)(AX*4)
	ADDQ    $32, AX
	CMPQ    AX, DX
	JL      part
	VZEROUPPER
	RET

// func raiseAVX(x *float32, n int, by, floor float32)
TEXT ·raiseAVX(SB), NOSPLIT, $0-24
	MOVQ         x+0(FP), DI
	MOVQ         n+8(FP), CX
	VBROADCASTSS by+16(FP), Y1
	VBROADCASTSS floor+20(FP), Y2

loop:
	VADDPS  (DI), Y1, Y0
	VMAXPS  Y2, Y0, Y0
	VMOVUPS Y0, (DI)
	ADDQ    $32, DI
	SUBQ    $8, CX
	JG      loop
	VZEROUPPER
	RET

// func largestAVX(x *float32, n int, floor float32, mask uint32) float32
TEXT ·largestAVX(SB), NOSPLIT, $0-28
	MOVQ         x+0(FP), SI
	MOVQ         n+8(FP), CX
	VBROADCASTSS floor+16(FP), Y0
	VBROADCASTSS mask+20(FP), Y3

loop:
	VANDPS       (SI), Y3, Y1
	VMAXPS       Y1, Y0, Y0
	ADDQ         $32, SI
	SUBQ         $8, CX
	JG           loop
	VEXTRACTF128 $1, Y0, X1
	VMAXPS       X1, X0, X0
	VPSHUFD      $0x4e, X0, X1
	VMAXPS       X1, X0, X0
	VPSHUFD      $0xb1, X0, X1
	VMAXPS       X1, X0, X0
	VZEROUPPER
	MOVSS        X0, ret+24(FP)
	RET

// func dotAVX(x, y *float32, n int) float32
TEXT ·dotAVX(SB), NOSPLIT, $0-28
	MOVQ x+0(FP), DI
	MOVQ y+8(FP), SI
	MOVQ n+16(FP), CX
	VXORPS Y0, Y0, Y0
	VXORPS Y1, Y1, Y1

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
DATA terms<>+32(SB)/4, $(0.5)
GLOBL terms<>(SB), RODATA, $36

// TANH replaces x by its hyperbolic tangent; the formula is that of tanh.
#define TANH(x) \
	VMINPS      x, Y4, x; \
	VMAXPS      x, Y5, x; \
	VMULPS      x, x, Y1; \
	VADDPS      Y8, Y1, Y2; \
	VFMADD213PS Y7, Y1, Y2; \
	VFMADD213PS Y6, Y1, Y2; \
	VMULPS      x, Y2, Y2; \
	VMOVAPS     Y11, Y3; \
	VFMADD213PS Y10, Y1, Y3; \
	VFMADD213PS Y9, Y1, Y3; \
	VFMADD213PS Y6, Y1, Y3; \
	VDIVPS      Y3, Y2, x

// GATE squashes the eight numbers at a place, and leaves them in x too.
#define GATE(at, x) \
	VMOVUPS at, x; \
	TANH(x); \
	VMOVUPS x, at

// func cellAVX(gates, old, cell, squashed, state *float32, n int)
TEXT ·cellAVX(SB), NOSPLIT, $0-48
	MOVQ         gates+0(FP), DI
	MOVQ         old+8(FP), SI
	MOVQ         cell+16(FP), R8
	MOVQ         squashed+24(FP), R9
	MOVQ         state+32(FP), R10
	MOVQ         n+40(FP), CX
	SHLQ         $2, CX
	LEAQ         (CX)(CX*2), DX
	XORQ         AX, AX
	VBROADCASTSS terms<>+0(SB), Y4
	VBROADCASTSS terms<>+4(SB), Y5
	VBROADCASTSS terms<>+8(SB), Y6
	VBROADCASTSS terms<>+12(SB), Y7
	VBROADCASTSS terms<>+16(SB), Y8
	VBROADCASTSS terms<>+20(SB), Y9
	VBROADCASTSS terms<>+24(SB), Y10
	VBROADCASTSS terms<>+28(SB), Y11
	VBROADCASTSS terms<>+32(SB), Y14

loop:
	GATE((DI), Y12)
	GATE((DI)(DX*1), Y13)
	VFMADD213PS Y13, Y13, Y12
	GATE((DI)(CX*1), Y0)
	VMOVUPS     (SI)(AX*1), Y13
	VFMADD213PS Y13, Y13, Y0
	VADDPS      Y12, Y0, Y0
	VMULPS      Y14, Y0, Y0
	VMOVUPS     Y0, (R8)(AX*1)
	GATE((DI)(CX*2), Y12)
	TANH(Y0)
	VMOVUPS     Y0, (R9)(AX*1)
	VFMADD213PS Y0, Y0, Y12
	VMULPS      Y14, Y12, Y12
	VMOVUPS     Y12, (R10)(AX*1)
	ADDQ        $32, DI
	ADDQ        $32, AX
	CMPQ        AX, CX
	JB          loop
	VZEROUPPER
	RET

DATA moments<>+0(SB)/4, $(0.9)
DATA moments<>+4(SB)/4, $(0.1)
DATA moments<>+8(SB)/4, $(0.98)
DATA moments<>+12(SB)/4, $(0.02)
DATA moments<>+16(SB)/4, $(1e-12)
GLOBL moments<>(SB), RODATA, $20

// func adamAVX(values, grad, mean, square *float32, n int, rate, decay float32)
TEXT ·adamAVX(SB), NOSPLIT, $0-48
	MOVQ         values+0(FP), DI
	MOVQ         grad+8(FP), SI
	MOVQ         mean+16(FP), R8
	MOVQ         square+24(FP), R9
	MOVQ         n+32(FP), CX
	VBROADCASTSS rate+40(FP), Y4
	VBROADCASTSS decay+44(FP), Y5
	VBROADCASTSS moments<>+0(SB), Y6
	VBROADCASTSS moments<>+4(SB), Y7
	VBROADCASTSS moments<>+8(SB), Y8
	VBROADCASTSS moments<>+12(SB), Y9
	VBROADCASTSS moments<>+16(SB), Y10
	VXORPS       Y11, Y11, Y11
	XORQ         AX, AX

loop:
	VMOVUPS      (SI)(AX*4), Y0
	VMOVUPS      Y11, (SI)(AX*4)
	VMULPS       Y0, Y7, Y1
	VFMADD231PS  (R8)(AX*4), Y6, Y1
	VMOVUPS      Y1, (R8)(AX*4)
	VMULPS       Y0, Y0, Y2
	VFMADD213PS  Y10, Y9, Y2
	VFMADD231PS  (R9)(AX*4), Y8, Y2
	VMOVUPS      Y2, (R9)(AX*4)
	VSQRTPS      Y2, Y2
	VDIVPS       Y2, Y1, Y1
	VMOVUPS      (DI)(AX*4), Y3
	VFMADD231PS  Y3, Y5, Y1
	VFNMADD231PS Y1, Y4, Y3
	VMOVUPS      Y3, (DI)(AX*4)
	ADDQ         $8, AX
	CMPQ         AX, CX
	JL           loop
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

// SLOPE multiplies x by 1 - g·g, the slope of tanh where it is g.
#define SLOPE(g, x) \
	VMULPS       g, x, Y13; \
	VFNMADD231PS g, Y13, x

// func cellBackAVX(gates, old, squashed, dstate, dcell *float32, n int, half float32)
TEXT ·cellBackAVX(SB), NOSPLIT, $0-52
	MOVQ         gates+0(FP), DI
	MOVQ         old+8(FP), SI
	MOVQ         squashed+16(FP), R8
	MOVQ         dstate+24(FP), R9
	MOVQ         dcell+32(FP), R10
	MOVQ         n+40(FP), CX
	VBROADCASTSS half+48(FP), Y14
	SHLQ         $2, CX
	LEAQ         (CX)(CX*2), DX
	XORQ         AX, AX

loop:
	VMOVUPS     (DI), Y0              // in
	VMOVUPS     (DI)(CX*1), Y1        // keep
	VMOVUPS     (DI)(CX*2), Y2        // out
	VMOVUPS     (DI)(DX*1), Y3        // fresh
	VMOVUPS     (R8)(AX*1), Y4
	VMULPS      (R9)(AX*1), Y14, Y5
	VMULPS      Y4, Y5, Y6
	SLOPE(Y2, Y6)
	VMOVUPS     Y6, (DI)(CX*2)
	VFMADD231PS Y2, Y5, Y5
	SLOPE(Y4, Y5)
	VADDPS      (R10)(AX*1), Y5, Y5
	VMULPS      Y14, Y5, Y5           // half the gradient of the memory
	VMULPS      Y3, Y5, Y6
	SLOPE(Y0, Y6)
	VMOVUPS     Y6, (DI)
	VMULPS      (SI)(AX*1), Y5, Y6
	SLOPE(Y1, Y6)
	VMOVUPS     Y6, (DI)(CX*1)
	VFMADD213PS Y5, Y5, Y0
	SLOPE(Y3, Y0)
	VMOVUPS     Y0, (DI)(DX*1)
	VFMADD213PS Y5, Y5, Y1
	VMOVUPS     Y1, (R10)(AX*1)
	ADDQ        $32, DI
	ADDQ        $32, AX
	CMPQ        AX, CX
	JB          loop
	VZEROUPPER
	RET
