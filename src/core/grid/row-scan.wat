;; The two loops of row-scan.ts, on 64-bit numbers and again on 32-bit ones. Addresses are in bytes. A row is
;; padded with blanks to a multiple of 32 columns, and nothing here is ever NaN.
(module
  (memory (export "memory") 1)

  ;; Takes v from the costs at 0..end, in place, and returns the lowest result.
  (func (export "subtract64") (param $end i32) (param $v i32) (result f64)
    (local $at i32) (local $keys v128) (local $low v128) (local $other v128)
    (local.set $other (local.tee $low (v128.const f64x2 inf inf)))
    ;; Two minimums, so that neither waits for the other.
    (loop $four
      (v128.store (local.get $at)
        (local.tee $keys (f64x2.sub (v128.load (local.get $at)) (v128.load (local.get $v)))))
      (local.set $low (f64x2.pmin (local.get $low) (local.get $keys)))
      (v128.store offset=16 (local.get $at)
        (local.tee $keys (f64x2.sub (v128.load offset=16 (local.get $at)) (v128.load offset=16 (local.get $v)))))
      (local.set $other (f64x2.pmin (local.get $other) (local.get $keys)))
      (local.set $v (i32.add (local.get $v) (i32.const 32)))
      (br_if $four (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 32))) (local.get $end))))
    (local.set $low (f64x2.pmin (local.get $low) (local.get $other)))
    (f64.min (f64x2.extract_lane 0 (local.get $low)) (f64x2.extract_lane 1 (local.get $low))))

  (func (export "subtract32") (param $end i32) (param $v i32) (result f32)
    (local $at i32) (local $keys v128) (local $low v128) (local $other v128)
    (local.set $other (local.tee $low (v128.const f32x4 inf inf inf inf)))
    (loop $eight
      (v128.store (local.get $at)
        (local.tee $keys (f32x4.sub (v128.load (local.get $at)) (v128.load (local.get $v)))))
      (local.set $low (f32x4.pmin (local.get $low) (local.get $keys)))
      (v128.store offset=16 (local.get $at)
        (local.tee $keys (f32x4.sub (v128.load offset=16 (local.get $at)) (v128.load offset=16 (local.get $v)))))
      (local.set $other (f32x4.pmin (local.get $other) (local.get $keys)))
      (local.set $v (i32.add (local.get $v) (i32.const 32)))
      (br_if $eight (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 32))) (local.get $end))))
    (local.set $low (f32x4.pmin (local.get $low) (local.get $other)))
    (f32.min
      (f32.min (f32x4.extract_lane 0 (local.get $low)) (f32x4.extract_lane 1 (local.get $low)))
      (f32.min (f32x4.extract_lane 2 (local.get $low)) (f32x4.extract_lane 3 (local.get $low)))))

  ;; Sets a bit at `marks` for each key in 0..end that is no more than `limit`, and returns how many.
  (func (export "mark64") (param $end i32) (param $marks i32) (param $limit f64) (result i32)
    (local $at i32) (local $limits v128) (local $byte i32) (local $count i32)
    (local.set $limits (f64x2.splat (local.get $limit)))
    (loop $eight
      (local.set $byte
        (i32.or
          (i32.or
            (i64x2.bitmask (f64x2.le (v128.load (local.get $at)) (local.get $limits)))
            (i32.shl (i64x2.bitmask (f64x2.le (v128.load offset=16 (local.get $at)) (local.get $limits))) (i32.const 2)))
          (i32.or
            (i32.shl (i64x2.bitmask (f64x2.le (v128.load offset=32 (local.get $at)) (local.get $limits))) (i32.const 4))
            (i32.shl (i64x2.bitmask (f64x2.le (v128.load offset=48 (local.get $at)) (local.get $limits))) (i32.const 6)))))
      (i32.store8 (local.get $marks) (local.get $byte))
      (local.set $count (i32.add (local.get $count) (i32.popcnt (local.get $byte))))
      (local.set $marks (i32.add (local.get $marks) (i32.const 1)))
      (br_if $eight (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $end))))
    (local.get $count))

  (func (export "mark32") (param $end i32) (param $marks i32) (param $limit f32) (result i32)
    (local $at i32) (local $limits v128) (local $bits i32) (local $count i32)
    ;; The largest finite number, in case the limit became infinite on its way here.
    (local.set $limits (f32x4.splat (f32.min (local.get $limit) (f32.const 0x1.fffffep127))))
    (loop $sixteen
      ;; Narrowing turns sixteen comparisons into a byte each.
      (local.set $bits
        (i8x16.bitmask
          (i8x16.narrow_i16x8_s
            (i16x8.narrow_i32x4_s
              (f32x4.le (v128.load (local.get $at)) (local.get $limits))
              (f32x4.le (v128.load offset=16 (local.get $at)) (local.get $limits)))
            (i16x8.narrow_i32x4_s
              (f32x4.le (v128.load offset=32 (local.get $at)) (local.get $limits))
              (f32x4.le (v128.load offset=48 (local.get $at)) (local.get $limits))))))
      (i32.store16 (local.get $marks) (local.get $bits))
      (local.set $count (i32.add (local.get $count) (i32.popcnt (local.get $bits))))
      (local.set $marks (i32.add (local.get $marks) (i32.const 2)))
      (br_if $sixteen (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $end))))
    (local.get $count)))
