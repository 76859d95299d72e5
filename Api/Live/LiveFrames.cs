using Locomotion.Api.Settings;
using Locomotion.Simulation;
using MessagePack.Resolvers;

namespace Locomotion.Api.Live;

internal static class LiveFrames
{
    public static void AddLiveFrames(this IServiceCollection services, LocomotionOptions options)
    {
        if (options.Redis is { } server)
        {
            services.AddSingleton(_ => new RedisFrameFeed(server));
            services.AddSingleton<IFrameFeed>(provider => provider.GetRequiredService<RedisFrameFeed>());
            services.AddHealthChecks().AddCheck<RedisFrameFeed>("redis");
        }
        else
        {
            services.AddSingleton<IFrameFeed, LocalFrameFeed>();
        }

        services.AddSignalR()
            .AddJsonProtocol(json => SimulationJson.Configure(json.PayloadSerializerOptions))
            .AddMessagePackProtocol(pack => pack.SerializerOptions = pack.SerializerOptions.WithResolver(
                CompositeResolver.Create([new FrameFormatter()], [pack.SerializerOptions.Resolver])));
    }

    public static void MapLiveFrames(this IEndpointRouteBuilder routes) => routes.MapHub<RunHub>("/hubs/runs");
}
