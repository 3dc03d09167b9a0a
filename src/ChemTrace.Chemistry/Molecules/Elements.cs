namespace ChemTrace.Chemistry.Molecules;

/// <summary>Element symbols and the valences from which hydrogen counts follow.</summary>
internal static class Elements
{
    public const int Opaque = 0;
    public const int Hydrogen = 1;
    public const int Boron = 5;
    public const int Carbon = 6;
    public const int Nitrogen = 7;
    public const int Oxygen = 8;
    public const int Fluorine = 9;
    public const int Phosphorus = 15;
    public const int Sulfur = 16;
    public const int Chlorine = 17;
    public const int Bromine = 35;
    public const int Iodine = 53;
    public const int Last = 118;

    private static readonly string[] Symbols = (
        "* H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr "
        + "Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu "
        + "Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr "
        + "Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og").Split(' ');

    private static readonly byte[] Numbers = IndexSymbols();

    private static ReadOnlySpan<short> RoundedWeights =>
    [
        0, 1, 4, 7, 9, 11, 12, 14, 16, 19, 20, 23, 24, 27, 28, 31, 32, 35, 40, 39, 40, 45, 48, 51, 52, 55, 56, 59, 59, 64, 65, 70, 73,
        75, 79, 80, 84, 85, 88, 89, 91, 93, 96, 98, 101, 103, 106, 108, 112, 115, 119, 122, 128, 127, 131, 133, 137, 139, 140, 141, 144,
        145, 150, 152, 157, 159, 163, 165, 167, 169, 173, 175, 178, 181, 184, 186, 190, 192, 195, 197, 201, 204, 207, 209, 209, 210, 222,
        223, 226, 227, 232, 231, 238,
    ];

    // By atomic number, one period a line.
    private static ReadOnlySpan<byte> OuterShells =>
    [
        0, 0, 0,
        0, 0, 3, 4, 5, 6, 7, 0,
        0, 0, 0, 4, 5, 6, 7, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 5, 6, 7, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 5, 6, 7, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 7,
    ];

    /// <summary>The atomic weight as a whole number, which molfiles count isotopes from; 0 beyond uranium.</summary>
    public static int RoundedWeight(int element) => element < RoundedWeights.Length ? RoundedWeights[element] : 0;

    /// <summary>The symbol of an atomic number; <c>*</c> for 0.</summary>
    public static string Symbol(int element) => Symbols[element];

    /// <summary>The atomic number of a correctly capitalized symbol, or 0 if it names no element.</summary>
    public static int Find(ReadOnlySpan<char> symbol) => symbol switch
    {
        [>= 'A' and <= 'Z'] or [>= 'A' and <= 'Z', >= 'a' and <= 'z'] => Numbers[Slot(symbol)],
        _ => Opaque,
    };

    /// <summary>The usual valences, ascending. An ion has those of the element with as many electrons; metals have none.</summary>
    public static ReadOnlySpan<byte> Valences(int element, int charge = 0) => (OuterElectrons(element) - charge) switch
    {
        _ when element == Hydrogen => charge == 0 ? [1] : [],
        _ when OuterElectrons(element) == 0 => [],
        1 => [1],
        2 => [2],
        3 => [3],
        4 => [4],
        5 => element == Nitrogen || element > Fluorine ? [3, 5] : [3],
        6 => element > Fluorine ? [2, 4, 6] : [2],
        7 => element > Fluorine && charge != 0 ? [1, 3, 5] : [1],
        _ => [],
    };

    /// <summary>How many hydrogens bring an atom with this sum of bond orders to its next usual valence.</summary>
    public static int ImplicitHydrogens(int element, int charge, int bondOrderSum)
    {
        if (element == Carbon && charge == 0)
        {
            return Math.Max(0, 4 - bondOrderSum);
        }

        foreach (var valence in Valences(element, charge))
        {
            if (valence >= bondOrderSum)
            {
                return valence - bondOrderSum;
            }
        }

        return 0;
    }

    /// <summary>The valence electrons of a nonmetal or metalloid of groups 13 to 17, and 0 for any other element.</summary>
    public static int OuterElectrons(int element) => (uint)element < (uint)OuterShells.Length ? OuterShells[element] : 0;

    private static int Slot(ReadOnlySpan<char> symbol) => (27 * (symbol[0] - 'A')) + (symbol.Length == 1 ? 26 : symbol[1] - 'a');

    private static byte[] IndexSymbols()
    {
        var numbers = new byte[26 * 27];
        for (var element = Hydrogen; element <= Last; element++)
        {
            numbers[Slot(Symbols[element])] = (byte)element;
        }

        return numbers;
    }
}
