using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Locomotion.Persistence.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class CourseScale : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {

        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {

        }
    }
}
