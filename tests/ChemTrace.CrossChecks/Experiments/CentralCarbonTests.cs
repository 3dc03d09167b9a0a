using ChemTrace.Core;
using ChemTrace.Formats;
using ChemTrace.Reference;

namespace ChemTrace.CrossChecks.Experiments;

/// <summary>Compares the shipped model's maps with two published models. A reaction of theirs is a route of one or more of ours.</summary>
public class CentralCarbonTests
{
    private static readonly Network Ours = NetworkReader.Read(Repository.File("data/central-carbon.csv"));

    // Their names that are no synonym of ours, or the synonym of something else.
    private static readonly Dictionary<string, string> Names = new()
    {
        ["SubsGlc"] = "glucose",
        ["G3P"] = "3PG",
        ["m6PG"] = "6PG",
        ["PGluc"] = "6PG",
        ["Oxa"] = "oxaloacetate",
        ["IsoCit"] = "isocitrate",
        ["CO2in"] = "CO2",
        ["MEETHF"] = "methylene-THF",
        ["METHF"] = "methyl-THF",
        ["FTHF"] = "formyl-THF",
        ["LLDAP"] = "LL-diaminopimelate",
    };

    [TestCase("r2:PGI r4:PFK r6:FBA r8:TPI r10:GAPDH,PGK r12:PGM,ENO r14:PYK")]
    [TestCase("r27:ZWF,PGL r28:GND r29:RPI r31:RPE r33:TKT1 r35:TAL r37:TKT2 r39:EDD,EDA")]
    [TestCase("r16:PDH r17:CS,ACO1,ACO2 r18:IDH r19:OGDH,SCS r20:SDH r22:FUM r24:MDH r26:ICL,MS r40:PPC r41:PCK r42:ME r49:ACK")]
    [TestCase("r58:ALA r59:ASP r60:ASP,HOM,THR r61:GDH r66:ALS,KIV,VAL r67:SER r68:SHMT r70:GCV")]
    public void Routes_AgainstMfapy_MoveTheSameAtoms(string routes) =>
        Compare("ecoli-mfapy/Example_2_Ecoli_model.txt", routes, firstProductOnly: false);

    /// <summary>Only first products count, since our model leaves out the amino and acyl donors that FreeFlux's lists after them.</summary>
    [TestCase("gs:GLN pro:PRO arg:ORN,OTC,ARG asn:ASN cys:CYS met:HOM,MET lys1:DAP lys2:DAPF,LYS ocm1:MTHFR ocm2:MTHFD his:HIS")]
    [TestCase("leu:ALS,KIV,LEU ile:TDA,AHBS,ILE phe:DAHPS,SKM,CHOR,PHE tyr:DAHPS,SKM,CHOR,TYR trp:DAHPS,SKM,CHOR,ANS,TRP")]
    public void Routes_AgainstFreeFlux_MoveTheSameAtoms(string routes) => Compare("ecoli-central.txt", routes, firstProductOnly: true);

    private static Template Translate(Template theirs) => Ours.Find(Names.GetValueOrDefault(theirs.Name, theirs.Name));

    private static void Compare(string model, string routes, bool firstProductOnly)
    {
        var theirs = NetworkReader.Read(Repository.Corpus($"models/{model}"));
        foreach (var route in routes.Split(' ').Select(text => text.Split(':', ',')))
        {
            // The models leave out some symmetric maps, such as those of diaminopimelate and of phenylalanine's ring.
            var written = theirs.Reactions.Single(each => each.Id == route[0]);
            var whole = new Reaction(written.Id, written.Educts.Select(Translate), written.Products.Select(Translate), written.WrittenMaps)
            {
                AppliesSymmetry = true,
            };
            var steps = Ours.Reactions.Where(each => route.Skip(1).Contains(each.Id))
                .Select(each => new Reaction(each.Id, each.Educts, each.Products, each.Maps));
            var start = new Configuration(whole.Educts.Select(Instance.Identity));

            var expected = Saturation.Run(new Network([whole]), start);
            var made = Saturation.Run(new Network(steps, Ours.Templates), start);

            foreach (var product in whole.Products.Take(firstProductOnly ? 1 : int.MaxValue))
            {
                Assert.That(made[product], Is.EquivalentTo(expected[product]).And.Not.Empty, $"{written.Id}: {product}");
            }
        }
    }
}
