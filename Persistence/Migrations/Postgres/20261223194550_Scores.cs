using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Locomotion.Persistence.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class Scores : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "Review",
                table: "Sweeps",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "CostOfTransport",
                table: "Runs",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "Energy",
                table: "Runs",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "Saturation",
                table: "Runs",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "SlipMax",
                table: "Runs",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "Speed",
                table: "Runs",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "StrayContacts",
                table: "Runs",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<byte[]>(
                name: "Events",
                table: "Recordings",
                type: "bytea",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "Review",
                table: "Sweeps");

            migrationBuilder.DropColumn(
                name: "CostOfTransport",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "Energy",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "Saturation",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "SlipMax",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "Speed",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "StrayContacts",
                table: "Runs");

            migrationBuilder.DropColumn(
                name: "Events",
                table: "Recordings");
        }
    }
}
