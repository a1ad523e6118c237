// Included by both sides, which bring the array types, `view` and `view_mut`.

/// What a row may name. `README.md` describes each.
pub struct Inputs<'a, T> {
    a: ArrayView2<'a, T>,
    b: ArrayView2<'a, T>,
    keys: ArrayView2<'a, T>,
    out: ArrayViewMut2<'a, T>,
    square: ArrayView2<'a, T>,
    column: ArrayView2<'a, T>,
    row: ArrayView1<'a, T>,
    tall: ArrayView1<'a, T>,
    v: ArrayView1<'a, T>,
    w: ArrayView1<'a, T>,
    knots: ArrayView1<'a, T>,
    cube: ArrayView3<'a, T>,
    d: ArrayViewD<'a, T>,
    mask: ArrayView2<'a, bool>,
    never: ArrayView2<'a, bool>,
    places: ArrayView2<'a, usize>,
    some_rows: &'a [usize],
    some_columns: &'a [usize],
}

impl<'a, T> Inputs<'a, T> {
    fn new(data: &'a mut harness::Data<T>) -> Self {
        let (matrix, vector, cube) = (data.case.matrix(), data.case.vector(), data.case.cube());
        let [rows, columns] = matrix.0;
        Self {
            a: view!(matrix, &data.a),
            b: view!(matrix, &data.b),
            keys: view!(matrix, &data.keys),
            out: view_mut(matrix, &mut data.out),
            square: view!(([columns, columns], [columns, 1]), &data.square),
            column: view!(([rows, 1], [1, 1]), &data.b),
            row: view!(([columns], [1]), &data.b),
            tall: view!(([rows], [1]), &data.b),
            v: view!(vector, &data.a),
            w: view!(vector, &data.b),
            knots: view!(([data.knots.len()], [1]), &data.knots),
            cube: view!(cube, &data.a),
            d: view!(cube, &data.a).into_dyn(),
            mask: view!(matrix, &data.mask),
            never: view!(matrix, &data.never),
            places: view!(matrix, &data.places),
            some_rows: &data.some_rows,
            some_columns: &data.some_columns,
        }
    }

    #[inline(always)]
    fn reborrowed(&mut self) -> Inputs<'_, T> {
        Inputs { out: self.out.view_mut(), d: self.d.view(), ..*self }
    }
}
