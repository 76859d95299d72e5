namespace Locomotion.Simulation.Judging;

/// <summary>
/// What a walker announces, as a player calls a shot. It tells the <see cref="Referee"/> when to look, and never what
/// there is to see: whatever is called, a stone counts only once its foot truly rests inside it.
/// </summary>
/// <param name="Step">The step under way. Step k is meant for stone k. Others are not scored.</param>
/// <param name="IsLanding">Whether the swing foot's next contact is meant as its touchdown, not a stumble.</param>
/// <param name="TimeLeft">Until the touchdown is due, in s. Negative once it is late, and 0 on two feet.</param>
/// <param name="IsFinished">Whether the walker has taken its last step.</param>
internal readonly record struct StepCall(int Step, bool IsLanding, double TimeLeft, bool IsFinished);
