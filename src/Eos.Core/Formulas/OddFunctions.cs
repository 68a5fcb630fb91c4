namespace Eos.Formulas;

/// <summary>tanh x, taken at |x|, since the number types' own overflows far below 0.</summary>
internal readonly struct OddTanh : IFunction
{
    public T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        T sign = T.Select(x < 0, -1, 1);
        return T.Scale(T.Tanh(T.Scale(x, sign)), sign);
    }
}

/// <summary>asinh x = ln(x + √(1 + x²)), taken at |x| and written so that it keeps its digits near 0.</summary>
internal readonly struct OddAsinh : IFunction
{
    public T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        T sign = T.Select(x < 0, -1, 1);
        T size = T.Scale(x, sign);
        T square = size * size;
        return T.Scale(T.Log1P(size + square / (1 + T.Sqrt(1 + square))), sign);
    }
}
