using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Control;

/// <summary>Where a row of the mass matrix is not zero: at the ancestors and descendants of its degree of freedom.</summary>
/// <param name="Entries">
/// For each column, its place in <see cref="MjData.QM"/>, which holds only the ancestors' half.
/// </param>
internal readonly record struct MassRow(int Dof, int[] Columns, int[] Entries)
{
    /// <summary>The matrix without the rows and columns of some joints that count as rigid.</summary>
    public static MassRow[] AllOf(MjModel model, int[] rigid)
    {
        var entries = model.MassEntries()
            .SelectMany(entry => new[] { entry, entry with { Row = entry.Column, Column = entry.Row } });

        return
        [
            .. entries.Distinct()
                .Where(entry => !rigid.Contains(entry.Row) && !rigid.Contains(entry.Column))
                .GroupBy(entry => entry.Row)
                .Select(row => new MassRow(row.Key, [.. row.Select(entry => entry.Column)], [.. row.Select(entry => entry.Address)])),
        ];
    }
}
