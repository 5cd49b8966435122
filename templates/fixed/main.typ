#import "/style.typ": dossier
#show: dossier
{% for chapter in chapters %}

#metadata(none)#label("chapter-" + {{ chapter.name }})
#include {{ chapter.path }}
{% endfor %}
