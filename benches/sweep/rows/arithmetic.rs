use super::*;

harness::rows! {
    "arithmetic", Inputs { a, b, keys, row, column, d, mut out, .. },
    all EACH {
        &a + &b, "a + b";
        &a * (3 as T), "a * T(3)";
        &a + &row, "a + row";
        &column + &row, "column + row";
        &a - &column, "a - column";
        out += &b, "np.add(out, b, out=out)";
        a.maximum(b), "np.maximum(a, b)", Zip::from(a).and(b).map_collect(|&x, &y| x.max(y));
        a.clamp(0.3 as T, 50 as T), "np.clip(a, T(0.3), T(50))", a.clamp(0.3 as T, 50 as T);
        &d + &d, "d + d";
    }
    signed EACH {
        -&a, "-a";
        &a * &b + &a, "a * b + a";
        a.minimum(0.5 as T), "np.minimum(a, T(0.5))", a.mapv(|x| x.min(0.5 as T));
        a.mapv(|x| x * x + x), "a * a + a";
        out.mapv_inplace(|x| 1 as T - x), "np.subtract(T(1), out, out=out)";
        Zip::from(out).and(a).and(b).for_each(|o, &x, &y| *o = x * y), "np.multiply(a, b, out=out)";
    }
    floats EACH {
        &a / &b, "a / b";
        1.0 / &a, "1 / a";
        out -= &row, "np.subtract(out, row, out=out)";
        out.scaled_add(0.5, &b), "np.add(out, 0.5 * b, out=out)";
        out.zip_mut_with(&b, |o, &y| *o += y), "np.add(out, b, out=out)";
        Zip::from(a).and(b).map_collect(|x, y| x - y), "a - b";
        a.map(|x| x * 2.0).mapv_into(|x| x + 1.0), "a * 2 + 1";
        out.map_inplace(|x| *x += 1.0), "np.add(out, 1, out=out)";
        out.map_mut(|x| *x + 1.0), "out + 1";
        keys.astype::<i32>(), "keys.astype(np.int32)", keys.mapv(|x| x as i32);
        keys.astype::<i64>(), "keys.astype(np.int64)", keys.mapv(|x| x as i64);
        (&a * 255.0).astype::<u8>(), "(a * 255).astype(np.uint8)", (&a * 255.0).mapv(|x| x as u8);
    }
    integers EACH {
        &a / &b, "a // b";
        &a / 7, "a // T(7)";
        &a % 7, "a % T(7)";
        &a & &b, "a & b";
        &a >> 2, "a >> T(2)";
        a.astype::<f32>(), "a.astype(np.float32)", a.mapv(|x| x as f32);
    }
    f64 EACH {
        a.astype::<f32>(), "a.astype(np.float32)", a.mapv(|x| x as f32);
        &d * 2.0, "d * 2";
        a.to_owned().mapv_into_any(|x| x + 1.0), "a + 1";
        (a.try_sub(b), a.try_mul(b)), "a - b, a * b", (&a - &b, &a * &b);
    }
}
