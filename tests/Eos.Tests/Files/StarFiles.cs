namespace Eos.Tests.Files;

/// <summary>
/// One star of two zones, in each format. The zones are those of <see cref="Plain"/>, at radii of 1e8 and 3e8 cm, and
/// with 0.25 and 0.5 M☉ inside them.
/// </summary>
internal static class StarFiles
{
    public const string Plain = "rho,T,c12,o16\n2e7,1e8,0.25,0.75\n1e6,3e7,0.25,0.75\n";

    /// <summary>The flag for a format that has no composition.</summary>
    public const string Composition = "--composition c12=0.25,o16=0.75";

    // MESA's zones run from the surface inwards. These do not, so that all formats give the same rows.
    private const string SavedModel = """
        ! a saved model
                    36 -- model for mesa/star
                      version_number   'r24.03.1'
                              M/Msun   5.0D-01
                            n_shells   2
                            net_name   'co.net'

               lnd   lnT   lnR   dq   u   c12   o16
           1   1.6811242831518264D+01   1.8420680743952367D+01   1.8420680743952367D+01   0.5D0   3D5   0.25D0   0.75D0
           2   1.3815510557964274D+01   1.7216707939626428D+01   1.9519293032620475D+01   0.5D0   4D5   0.25D0   0.75D0

                previous model
           previous n_shells   2
        """;

    private const string Profile = """
            1   2   3   4
            model_number   num_zones   star_mass   rsun
            7   2   0.5   1e9

            1   2   3   4   5   6   7   8
            zone   q   logR   logT   logRho   log_c12   log_o16   v
            1   0.5   -1   8.0E+000   7.301029995663981   -0.6020599913279624   -0.12493873660829995   0
            2   1.0   -0.5228787452803376   7.477121254719663   6   -0.6020599913279624   -0.12493873660829995   0
        """;

    private const string History = """
            1   2
            version_number   compiler
            "r24.03.1"   "gfortran"

            1   2   3   4   5   6   7
            model_number   num_zones   log_Teff   log_center_T   log_center_Rho   center_c12   center_o16
            1   900   4.5   8   7.301029995663981   0.25   0.75
            2   910   4.4   7.477121254719663   6   0.25   0.75
        """;

    private const string Amrex = """
        # npts = 2
        # num of variables = 5
        # density
        # temperature
        # pressure
        # carbon-12
        # oxygen-16
          1e8   2e7   1e8   2.2e24   0.25   0.75
          3e8   1e6   3e7   2.7e22   0.25   0.75
        """;

    private const string Flash = """
        # a white dwarf
        number of variables = 6
        temp
        dens
        n
        p
        C12
        O16
        2
        1e8 1e8 2e7 0 0 0.25 0.75
        3e8 3e7 1e6 0 0 0.25 0.75
        """;

    private const string Kepler = """
        # VERSION 10104
          grid   cell outer total mass   cell outer radius   cell density   cell temperature   nt1   c12   o16
          unit   g   cm   g/cm**3   K   mass fraction   mass fraction   mass fraction
            0:   0   0   -   -   ---   ---   ---
            1:   4.971024676745126e32   1e8   2e7   1e8   ---   0.25   0.75
            2:   9.942049353490252e32   3e8   1e6   3e7   ---   0.25   0.75
         wind:   1e33   -   -   -   ---   0.25   0.75
        """;

    private const string Gyre = """
        2 9.942049353490252e32 3e8 1e31 101
        1 1e8 4.971024676745126e32 1e30 2.2e24 1e8 2e7 0.3 0 1.5 0.33 0.003 1 0 0 0 0 0 0
        2 3e8 9.942049353490252e32 1e31 2.7e22 3e7 1e6 0.3 0 1.5 0.33 0.003 1 0 0 0 0 0 0
        """;

    // Its third column is w = M_r/(M − M_r), here of a star of 1 M☉.
    private const string EarlyGyre = """
        2 1.9884098706980504e33 7e8 1e31 19
        1 1e8 0.3333333333333333 1e30 2.2e24 1e8 2e7 0.3 0 1.5 0.33 0.003 1 0 0 0 0 0 0
        2 3e8 1 1e31 2.7e22 3e7 1e6 0.3 0 1.5 0.33 0.003 1 0 0 0 0 0 0
        """;

    private const string Phantom = """
        [    Mass   ]  [  Pressure ]  [Temperature]  [   Radius  ]  [  Density  ]  [   E_int   ]
        4.971024676745126e32   2.2e24   1e8   1e8   2e7   2e17
        9.942049353490252e32   2.7e22   3e7   3e8   1e6   5e16
        """;

    private const string WrittenByPhantom = """
            Mass      Pressure   Temperature   Radius   Density   Eint   Sound speed
            0.25        2.2e24           1e8      1e8       2e7   2e17           4e8
            0.5         2.7e22           3e7      3e8       1e6   5e16           2e8
        """;

    private const string Ipac = """
        \origin = a star
        |    rho|     T|   c12|   o16|
        | double|double|double|double|
        |kg / m3|    MK|      |      |
        |   null|  null|  null|  null|
            2e10    100   0.25   0.75
             1e9     30   0.25   0.75
        """;

    private const string Ecsv = """
        # %ECSV 1.0
        # ---
        # datatype:
        # - {name: rho, unit: kg / m3, datatype: float64}
        # - {name: T, unit: dex(K), datatype: float64}
        # - name: c12
        #   unit: '%'
        #   datatype: float64
        # - {name: o16, datatype: float64}
        # delimiter: ','
        # meta: !!omap
        # - {star: !astropy.units.Unit {unit: K}}
        rho,T,c12,o16
        2e10,8,25,0.75
        1e9,7.477121254719663,25,0.75
        """;

    /// <summary>Each file, under a short name.</summary>
    public static IReadOnlyDictionary<string, StarFile> ByName { get; } =
        new Dictionary<string, StarFile>
        {
            ["saved model"] = new("MESA saved model", SavedModel),
            ["profile"] = new("MESA profile", Profile),
            ["history"] = new("MESA history", History),
            ["amrex"] = new("AMReX initial model", Amrex),
            ["flash"] = new("FLASH 1-D model", Flash),
            ["kepler"] = new("Kepler model", Kepler),
            ["gyre"] = new("GYRE model", Gyre, Composition),
            ["early gyre"] = new("GYRE model", EarlyGyre, Composition),
            ["phantom"] = new("Phantom profile", Phantom, Composition),
            ["written by phantom"] = new("Phantom profile", WrittenByPhantom, Composition),
            ["ipac"] = new("table in IPAC", Ipac),
            ["ecsv"] = new("table in ECSV", Ecsv),
            ["plain"] = new("plain table", Plain),
        };

    public static TheoryData<string> Names => [.. ByName.Keys];
}

/// <summary>A file, with the name of its format and the flags that it needs.</summary>
internal sealed record StarFile(string Format, string Text, string Flags = "");
